package dev.concerto.interop.exports;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import dev.concerto.values.Value;

/** A range, a set, a queue, a stack or a model's stream. */
@ExportLibrary(value = InteropLibrary.class, receiverType = Value.class)
@SuppressWarnings("unused")
final class IterableExports extends ObjectExports {
    @ExportMessage
    static boolean hasIterator(Value value) {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    static Object getIterator(Value value) {
        return new GuestIterator(value);
    }
}
