package dev.concerto.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import dev.concerto.values.ArrayValue;
import java.util.Map;

/** An interop object with a fixed set of members. */
@ExportLibrary(InteropLibrary.class)
final class FixedMembers implements TruffleObject {
    private final Map<String, Object> members;

    FixedMembers(Map<String, Object> members) {
        this.members = members;
    }

    @ExportMessage
    boolean hasMembers() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    Object getMembers(@SuppressWarnings("unused") boolean includeInternal) {
        return ArrayValue.ofStrings(members.keySet());
    }

    @ExportMessage
    @TruffleBoundary
    boolean isMemberReadable(String name) {
        return members.containsKey(name);
    }

    @ExportMessage
    @TruffleBoundary
    Object readMember(String name) throws UnknownIdentifierException {
        Object member = members.get(name);
        if (member == null) {
            throw UnknownIdentifierException.create(name);
        }
        return member;
    }

    @ExportMessage
    @TruffleBoundary
    boolean isMemberInvocable(String name) {
        return members.get(name) instanceof NativeFunction;
    }

    @ExportMessage
    @TruffleBoundary
    Object invokeMember(String name, Object[] arguments) throws UnknownIdentifierException {
        if (members.get(name) instanceof NativeFunction function) {
            return function.execute(arguments);
        }
        throw UnknownIdentifierException.create(name);
    }

    @ExportMessage
    @TruffleBoundary
    Object toDisplayString(@SuppressWarnings("unused") boolean allowSideEffects) {
        return "{" + String.join(", ", members.keySet()) + "}";
    }
}
