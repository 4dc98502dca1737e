package dev.concerto.interop.exports;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import dev.concerto.ConcertoLanguage;
import dev.concerto.interop.MetaType;
import dev.concerto.values.Value;

/** The messages that every value supports: its language, its meta-object and its display string. */
@ExportLibrary(value = InteropLibrary.class, receiverType = Value.class)
@SuppressWarnings("unused")
class ValueExports {
    @ExportMessage
    static boolean hasLanguage(Value value) {
        return true;
    }

    @ExportMessage
    static Class<? extends TruffleLanguage<?>> getLanguage(Value value) {
        return ConcertoLanguage.class;
    }

    @ExportMessage
    static boolean hasMetaObject(Value value) {
        return true;
    }

    @ExportMessage
    static Object getMetaObject(Value value) {
        return MetaType.of(value);
    }

    @ExportMessage
    @TruffleBoundary
    static Object toDisplayString(Value value, boolean allowSideEffects) {
        return value.toString();
    }
}
