package dev.concerto.interop;

import static java.util.Objects.requireNonNullElse;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.utilities.TriState;
import dev.concerto.ConcertoLanguage;
import dev.concerto.values.DeclaredObject;
import dev.concerto.values.Thrown;
import dev.concerto.values.Values;

/** A type as a meta-object. Two of one name are the same. */
@ExportLibrary(InteropLibrary.class)
public final class MetaType implements TruffleObject {
    private final String name;

    private MetaType(String name) {
        this.name = name;
    }

    public static MetaType of(Object value) {
        return new MetaType(nameOf(value));
    }

    @TruffleBoundary
    private static String nameOf(Object value) {
        return switch (value) {
            case LanguageView view -> nameOf(view.value);
            case Thrown thrown -> nameOf(thrown.error());
            case DeclaredObject object -> object.libraryType();
            default -> Values.typeName(requireNonNullElse(ForeignValues.scalar(value), value));
        };
    }

    @ExportMessage(name = "isMetaObject")
    @ExportMessage(name = "hasLanguage")
    boolean isOurs() {
        return true;
    }

    @ExportMessage
    Class<? extends TruffleLanguage<?>> getLanguage() {
        return ConcertoLanguage.class;
    }

    @ExportMessage
    Object getMetaQualifiedName() {
        return name;
    }

    @ExportMessage
    @TruffleBoundary
    Object getMetaSimpleName() {
        return name.substring(name.lastIndexOf(':') + 1);
    }

    @ExportMessage
    @TruffleBoundary
    boolean isMetaInstance(Object value) {
        return nameOf(value).equals(name);
    }

    @ExportMessage
    Object toDisplayString(@SuppressWarnings("unused") boolean allowSideEffects) {
        return name;
    }

    @ExportMessage
    @TruffleBoundary
    TriState isIdenticalOrUndefined(Object other) {
        return other instanceof MetaType type ? TriState.valueOf(name.equals(type.name)) : TriState.UNDEFINED;
    }

    @ExportMessage
    @TruffleBoundary
    int identityHashCode() {
        return name.hashCode();
    }
}
