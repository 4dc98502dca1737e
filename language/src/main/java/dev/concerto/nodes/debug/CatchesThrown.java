package dev.concerto.nodes.debug;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.Thrown;

/** Tells a debugger whether an error is caught, by a {@code try} or by a function that returns a Result. */
@ExportLibrary(InteropLibrary.class)
final class CatchesThrown implements TruffleObject {
    private static final String QUESTION = "catches";

    @ExportMessage
    boolean hasMembers() {
        return true;
    }

    @ExportMessage
    Object getMembers(@SuppressWarnings("unused") boolean includeInternal) {
        // Truffle wants each listed member to be a readable property.
        return new ArrayValue();
    }

    @ExportMessage
    @TruffleBoundary
    boolean isMemberInvocable(String name) {
        return name.equals(QUESTION);
    }

    @ExportMessage
    Object invokeMember(String name, Object[] arguments) throws UnknownIdentifierException {
        if (!isMemberInvocable(name)) {
            throw UnknownIdentifierException.create(name);
        }
        return arguments.length == 1 && arguments[0] instanceof Thrown;
    }
}
