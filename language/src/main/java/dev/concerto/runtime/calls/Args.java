package dev.concerto.runtime.calls;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.CompilerDirectives.ValueType;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.MapValue;
import dev.concerto.values.Nil;
import dev.concerto.values.Panic;
import dev.concerto.values.Text;
import dev.concerto.values.Values;

/** The arguments of one call to a built-in. A method's receiver has index 0. A wrong type stops the run. */
@ValueType
public final class Args {
    private final Builtin builtin;
    private final CallSite site;
    private final Object[] values;

    Args(Builtin builtin, CallSite site, Object[] values) {
        this.builtin = builtin;
        this.site = site;
        this.values = values;
    }

    /** Not a partial-evaluation constant, so use it only for errors and behind a boundary. */
    public CallSite site() {
        return site;
    }

    public int count() {
        return values.length;
    }

    /** Nil for an optional argument that was left out. */
    public Object get(int index) {
        return index < values.length ? values[index] : Nil.VALUE;
    }

    /** Whether the argument is present and not nil. */
    public boolean has(int index) {
        return !(get(index) instanceof Nil);
    }

    public long integer(int index) {
        return as(index, Long.class);
    }

    /** Accepts an Int too, and converts it. */
    public double number(int index) {
        return get(index) instanceof Long whole ? (double) whole.longValue() : as(index, Double.class);
    }

    public boolean flag(int index) {
        return as(index, Boolean.class);
    }

    /** Accepts a built-in error too, and gives its message. */
    public Text text(int index) {
        return get(index) instanceof ErrorValue error ? error.message() : as(index, Text.class);
    }

    public String string(int index) {
        return text(index).string();
    }

    public ArrayValue array(int index) {
        return as(index, ArrayValue.class);
    }

    public MapValue map(int index) {
        return as(index, MapValue.class);
    }

    public <T> T as(int index, Class<T> type) {
        Object value = get(index);
        if (type.isInstance(value)) {
            return type.cast(value);
        }
        CompilerDirectives.transferToInterpreter();
        throw wrongType(index, nameOf(type));
    }

    /**
     * Calls the function argument at an index, without inlining it. A {@link HigherOrderBuiltin} calls through its site
     * instead.
     */
    @TruffleBoundary(transferToInterpreterOnException = false)
    public Object call(int index, Object... arguments) {
        return site.callBack(get(index), arguments);
    }

    @TruffleBoundary
    public Panic wrongType(int index, String expected) {
        return Panic.at(
                site,
                "`%s` expects %s for %s, but got %s",
                builtin.name().replace("$", ""),
                expected,
                builtin.parameterAt(index),
                Values.typeName(get(index)));
    }

    @TruffleBoundary
    private static String nameOf(Class<?> type) {
        return switch (type.getSimpleName()) {
            case "Long" -> "Int";
            case "Double" -> "Float";
            case "Boolean" -> "Bool";
            case "Text" -> "String";
            default -> type.getSimpleName().replaceFirst("Value$", "");
        };
    }
}
