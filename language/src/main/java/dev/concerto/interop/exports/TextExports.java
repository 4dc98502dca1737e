package dev.concerto.interop.exports;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import dev.concerto.values.Text;
import dev.concerto.values.Value;

@ExportLibrary(value = InteropLibrary.class, receiverType = Value.class)
@SuppressWarnings("unused")
final class TextExports extends ValueExports {
    @ExportMessage
    static boolean isString(Value text) {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    static String asString(Value text) {
        return ((Text) text).string();
    }
}
