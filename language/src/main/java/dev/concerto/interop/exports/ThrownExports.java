package dev.concerto.interop.exports;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import dev.concerto.interop.MetaType;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.Thrown;
import java.util.List;

/** An uncaught {@code throw}. It has the type of what was thrown, and that value as its member {@code error}. */
@ExportLibrary(value = InteropLibrary.class, receiverType = Thrown.class)
@SuppressWarnings("unused")
final class ThrownExports {
    private static final String ERROR = "error";

    @ExportMessage
    static boolean hasMembers(Thrown thrown) {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    static Object getMembers(Thrown thrown, boolean includeInternal) {
        return ArrayValue.ofStrings(List.of(ERROR));
    }

    @ExportMessage
    @TruffleBoundary
    static boolean isMemberReadable(Thrown thrown, String name) {
        return name.equals(ERROR);
    }

    @ExportMessage
    static Object readMember(Thrown thrown, String name) throws UnknownIdentifierException {
        if (!isMemberReadable(thrown, name)) {
            throw UnknownIdentifierException.create(name);
        }
        return thrown.error();
    }

    @ExportMessage
    static boolean hasMetaObject(Thrown thrown) {
        return true;
    }

    @ExportMessage
    static Object getMetaObject(Thrown thrown) {
        return MetaType.of(thrown);
    }
}
