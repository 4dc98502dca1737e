package dev.concerto.interop.exports;

import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.Thrown;
import dev.concerto.values.Value;

/** One of the runtime's errors, which the other side may throw. */
@ExportLibrary(value = InteropLibrary.class, receiverType = Value.class)
@SuppressWarnings("unused")
final class ErrorExports extends ObjectExports {
    @ExportMessage
    static boolean isException(Value error) {
        return true;
    }

    @ExportMessage
    static RuntimeException throwException(Value error) {
        throw Thrown.of(error);
    }

    @ExportMessage
    static ExceptionType getExceptionType(Value error) {
        return ExceptionType.RUNTIME_ERROR;
    }

    @ExportMessage
    static boolean hasExceptionMessage(Value error) {
        return true;
    }

    @ExportMessage
    static Object getExceptionMessage(Value error) {
        return ((ErrorValue) error).message();
    }
}
