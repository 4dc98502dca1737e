package dev.concerto.values;

import static java.util.Objects.requireNonNullElse;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;

/** A struct or an enum's value. The first four fields lie in the object itself, so a small one is one allocation. */
public final class StructValue extends CopyOnWrite {
    private static final int INLINE = 4;
    private static final Object[] NO_MORE = {};

    private final Shape shape;
    private final Object[] more;
    private Object first = Nil.VALUE;
    private Object second = Nil.VALUE;
    private Object third = Nil.VALUE;
    private Object fourth = Nil.VALUE;

    /** What {@code context} has put before the message of a value that is used as an error. */
    private @Nullable String context;

    /** The caller sets every field. */
    public StructValue(Shape shape) {
        this.shape = shape;
        this.more = shape.size() > INLINE ? new Object[shape.size() - INLINE] : NO_MORE;
    }

    /** A Java string stands for a Text. */
    @TruffleBoundary
    public static StructValue of(Shape shape, Object... fields) {
        StructValue struct = new StructValue(shape);
        for (int i = 0; i < fields.length; i++) {
            struct.put(i, fields[i] instanceof String string ? Text.of(string) : share(fields[i]));
        }
        return struct;
    }

    public Shape shape() {
        return shape;
    }

    public Object get(int index) {
        return switch (index) {
            case 0 -> first;
            case 1 -> second;
            case 2 -> third;
            case 3 -> fourth;
            default -> more[index - INLINE];
        };
    }

    @TruffleBoundary
    public @Nullable Object get(String field) {
        int index = shape.indexOf(field);
        return index < 0 ? null : get(index);
    }

    /** Stores a value without marking it: the caller has, or is handing over the only reference. */
    public void put(int index, Object value) {
        switch (index) {
            case 0 -> first = value;
            case 1 -> second = value;
            case 2 -> third = value;
            case 3 -> fourth = value;
            default -> more[index - INLINE] = value;
        }
    }

    @Override
    public StructValue copy() {
        return copyAs(shape);
    }

    /** A copy, for a caller that knows the shape as a constant. */
    public StructValue copyAs(Shape known) {
        StructValue copy = new StructValue(known);
        copy.first = share(first);
        copy.second = share(second);
        copy.third = share(third);
        copy.fourth = share(fourth);
        copy.context = context;
        for (int i = INLINE; i < known.size(); i++) {
            copy.more[i - INLINE] = share(more[i - INLINE]);
        }
        return copy;
    }

    @TruffleBoundary
    public StructValue withContext(String prefix) {
        StructValue copy = copy();
        copy.context = prefix + requireNonNullElse(context, "");
        return copy;
    }

    @Override
    public String typeName() {
        return shape.typeName();
    }

    @Override
    public String libraryType() {
        return "Any";
    }

    @Override
    protected void display(StringBuilder out) {
        out.append(requireNonNullElse(context, "")).append(shape.fullName());
        if (shape.isPositional() && shape.size() == 0) {
            return;
        }
        out.append(shape.isPositional() ? "(" : " {");
        for (int i = 0; i < shape.size(); i++) {
            out.append(i > 0 ? ", " : "")
                    .append(shape.isPositional() ? "" : shape.fields().get(i) + ": ");
            Values.display(get(i), out);
        }
        out.append(shape.isPositional() ? ')' : '}');
    }
}
