package dev.concerto.interop;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import dev.concerto.ConcertoLanguage;
import dev.concerto.library.ErrorType;
import dev.concerto.runtime.schema.ProgramDefinitions;
import dev.concerto.text.TypeRef;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.CopyOnWrite;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.MapValue;
import dev.concerto.values.Nil;
import dev.concerto.values.OptionValue;
import dev.concerto.values.Panic;
import dev.concerto.values.ResultValue;
import dev.concerto.values.Text;
import dev.concerto.values.Thrown;
import dev.concerto.values.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns any interop value into a guest value. Collections are copied, so no later change shows on the other side. */
public final class ForeignValues {
    /** Also stops the copying of a cyclic value. */
    private static final int MAX_DEPTH = 200;

    private ForeignValues() {}

    /** Throws {@link Panic} for a value that has no counterpart in Concerto. */
    public static Object toGuest(Object value) {
        return toGuest(value, "the value");
    }

    @TruffleBoundary
    public static Object toGuest(Object value, String what) {
        try {
            return copy(value);
        } catch (ConversionFailure misfit) {
            throw Panic.of("%s", misfit.about(what));
        }
    }

    /** Also converts it to a declared type. {@code what} names the value in error messages. */
    @TruffleBoundary
    public static Object toGuest(Object value, TypeRef type, ProgramDefinitions program, String what) {
        try {
            return CopyOnWrite.share(new TypeConversion(program).fit(copy(value), type));
        } catch (ConversionFailure misfit) {
            throw Panic.of("%s", misfit.about(what));
        }
    }

    /** Throws {@link ConversionFailure}. */
    public static Object copy(Object value) {
        return CopyOnWrite.share(copy(value, 0));
    }

    /** Null unless it is nil, a Bool, a string or a number that Concerto can hold. */
    static @Nullable Object scalar(Object value) {
        InteropLibrary interop = InteropLibrary.getUncached();
        try {
            if (interop.isNull(value)) {
                return Nil.VALUE;
            } else if (interop.isBoolean(value)) {
                return interop.asBoolean(value);
            } else if (interop.isString(value)) {
                return Text.of(interop.asString(value));
            } else if (interop.fitsInLong(value) && !(value instanceof Double || value instanceof Float)) {
                return interop.asLong(value);
            }
            return interop.fitsInDouble(value) ? interop.asDouble(value) : null;
        } catch (UnsupportedMessageException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }

    private static Object copy(Object value, int depth) {
        if (depth > MAX_DEPTH) {
            throw new ConversionFailure("it contains itself, or nests deeper than " + MAX_DEPTH);
        }
        TruffleSafepoint.poll(null);
        try {
            return switch (value) {
                case Value own -> own;
                case Thrown thrown -> thrown.error();
                case LanguageView view -> copy(view.value, depth);
                default -> {
                    Object scalar = scalar(value);
                    yield scalar != null ? scalar : composite(value, depth + 1);
                }
            };
        } catch (InteropException e) {
            throw new ConversionFailure("a part of it cannot be read");
        } catch (AbstractTruffleException failure) {
            throw ForeignFailures.asGuest(failure);
        }
    }

    private static Object composite(Object value, int depth) throws InteropException {
        InteropLibrary interop = InteropLibrary.getUncached();
        if (interop.isNumber(value)) {
            throw new ConversionFailure("the number is too large for an Int");
        } else if (interop.isException(value)) {
            return ErrorValue.of(ErrorType.RUNTIME, ForeignFailures.message(value));
        } else if (interop.hasHashEntries(value)) {
            return entries(interop.getHashEntriesIterator(value), depth);
        } else if (interop.hasIterator(value) || interop.isIterator(value)) {
            return elements(interop.isIterator(value) ? value : interop.getIterator(value), depth);
        } else if (interop.isExecutable(value)) {
            return ConcertoLanguage.foreignCode().wrap(value);
        } else if (interop.isInstant(value)) {
            return Text.of(interop.asInstant(value).toString());
        } else if (interop.isDate(value)) {
            return Text.of(interop.asDate(value) + (interop.isTime(value) ? "T" + interop.asTime(value) : ""));
        } else if (ConcertoLanguage.currentContext().env().isHostObject(value)) {
            return copy(JavaObjects.contentOf(value), depth);
        } else if (interop.isMemberInvocable(value, "then")) {
            throw new ConversionFailure("it is a promise; pass its value");
        } else if (interop.hasMembers(value)) {
            return rewrapped(value, members(value, depth));
        }
        throw new ConversionFailure(
                "Concerto has no value like " + interop.asString(interop.toDisplayString(value, false)));
    }

    private static ArrayValue elements(Object iterator, int depth) throws InteropException {
        InteropLibrary interop = InteropLibrary.getUncached();
        ArrayValue array = new ArrayValue();
        while (interop.hasIteratorNextElement(iterator)) {
            Object element = interop.getIteratorNextElement(iterator);
            array.push(ConversionFailure.inside(array.size(), () -> copy(element, depth)));
        }
        return array;
    }

    private static MapValue entries(Object iterator, int depth) throws InteropException {
        InteropLibrary interop = InteropLibrary.getUncached();
        MapValue map = new MapValue();
        while (interop.hasIteratorNextElement(iterator)) {
            Object entry = interop.getIteratorNextElement(iterator);
            Object key = copy(interop.readArrayElement(entry, 0), depth);
            Object value = interop.readArrayElement(entry, 1);
            map.set(key, ConversionFailure.inside(key, () -> copy(value, depth)));
        }
        return map;
    }

    private static MapValue members(Object object, int depth) throws InteropException {
        InteropLibrary interop = InteropLibrary.getUncached();
        MapValue map = new MapValue();
        for (String name : memberNames(object)) {
            if (interop.isMemberReadable(object, name)) {
                Object value = interop.readMember(object, name);
                map.set(Text.of(name), ConversionFailure.inside(name, () -> copy(value, depth)));
            }
        }
        return map;
    }

    /** Recognizes a Result or an Option of another context, which is a foreign object here, by its methods. */
    private static Object rewrapped(Object object, MapValue members) {
        InteropLibrary interop = InteropLibrary.getUncached();
        Object content = members.get(Text.of("value"));
        if (interop.isMemberInvocable(object, "unwrap_err")) {
            return content != null ? ResultValue.ok(content) : ResultValue.err(members.getOrNil(Text.of("error")));
        }
        return interop.isMemberInvocable(object, "is_some") ? OptionValue.of(content) : members;
    }

    static List<String> memberNames(Object object) throws InteropException {
        InteropLibrary interop = InteropLibrary.getUncached();
        Object members = interop.getMembers(object);
        List<String> names = new ArrayList<>();
        for (long i = 0; i < interop.getArraySize(members); i++) {
            names.add(interop.asString(interop.readArrayElement(members, i)));
        }
        return names;
    }
}
