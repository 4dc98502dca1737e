package dev.concerto.interop.exports;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.CopyOnWrite;
import dev.concerto.values.FunctionValue;
import dev.concerto.values.Value;
import org.jspecify.annotations.Nullable;

/** Fields and methods as members. Only the fields are listed, so that a debugger or a serializer shows the data. */
@ExportLibrary(value = InteropLibrary.class, receiverType = Value.class)
@SuppressWarnings("unused")
class ObjectExports extends ValueExports {
    @ExportMessage
    static boolean hasMembers(Value value) {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    static Object getMembers(Value value, boolean includeInternal) {
        return ArrayValue.ofStrings(VisibleFields.namesOf(value));
    }

    @ExportMessage
    @TruffleBoundary
    static boolean isMemberReadable(Value value, String name) {
        return VisibleFields.read(value, name) != null || BoundMethods.find(value, name) != null;
    }

    @ExportMessage
    @TruffleBoundary
    static Object readMember(Value value, String name) throws UnknownIdentifierException {
        Object field = VisibleFields.read(value, name);
        Object member = field != null ? CopyOnWrite.share(field) : BoundMethods.find(value, name);
        if (member == null) {
            throw UnknownIdentifierException.create(name);
        }
        return member;
    }

    @ExportMessage
    @TruffleBoundary
    static boolean isMemberInvocable(Value value, String name) {
        return callable(value, name) != null;
    }

    @ExportMessage
    @TruffleBoundary
    static Object invokeMember(Value value, String name, Object[] arguments)
            throws UnknownIdentifierException, UnsupportedMessageException, UnsupportedTypeException, ArityException {
        Object callable = callable(value, name);
        if (callable == null) {
            throw UnknownIdentifierException.create(name);
        }
        return InteropLibrary.getUncached().execute(callable, arguments);
    }

    private static @Nullable Object callable(Value value, String name) {
        return VisibleFields.read(value, name) instanceof FunctionValue function
                ? function
                : BoundMethods.find(value, name);
    }
}
