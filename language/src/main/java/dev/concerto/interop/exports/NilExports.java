package dev.concerto.interop.exports;

import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import dev.concerto.values.Value;

@ExportLibrary(value = InteropLibrary.class, receiverType = Value.class)
@SuppressWarnings("unused")
final class NilExports extends ValueExports {
    @ExportMessage
    static boolean isNull(Value nil) {
        return true;
    }
}
