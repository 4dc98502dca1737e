package dev.concerto.values;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.jspecify.annotations.Nullable;

/**
 * A struct or an enum's value, in one allocation for up to eight fields. Each of those has a reference slot and a
 * primitive slot. An Int or a Float is stored unboxed in the primitive slot, and the reference slot then holds its type
 * tag.
 */
public sealed class StructValue extends CopyOnWrite {
    private static final int SMALL = 2;
    private static final int MEDIUM = 4;
    private static final int LARGE = 8;

    /** The type tag of a Float. An Int's tag is null, so a new struct's Int fields need no tag store. */
    private static final Object FLOAT = new Object();

    private final Shape shape;
    private @Nullable Object ref0;
    private @Nullable Object ref1;
    private long word0;
    private long word1;

    /** The prefix that {@code context} has added to the message, when this value is used as an error. */
    private @Nullable String context;

    private static sealed class Medium extends StructValue {
        @Nullable
        Object ref2;

        @Nullable
        Object ref3;

        long word2;
        long word3;

        Medium(Shape shape) {
            super(shape);
        }
    }

    private static final class Large extends Medium {
        private static final Object[] NO_MORE = {};

        final Object[] more;

        @Nullable
        Object ref4;

        @Nullable
        Object ref5;

        @Nullable
        Object ref6;

        @Nullable
        Object ref7;

        long word4;
        long word5;
        long word6;
        long word7;

        Large(Shape shape) {
            super(shape);
            more = shape.size() > LARGE ? new Object[shape.size() - LARGE] : NO_MORE;
        }
    }

    private StructValue(Shape shape) {
        this.shape = shape;
    }

    /** The caller sets every field. */
    public static StructValue blank(Shape shape) {
        return shape.size() <= SMALL
                ? new StructValue(shape)
                : shape.size() <= MEDIUM ? new Medium(shape) : new Large(shape);
    }

    /** Java strings are converted to Text. */
    @TruffleBoundary
    public static StructValue of(Shape shape, Object... fields) {
        StructValue struct = blank(shape);
        for (int i = 0; i < fields.length; i++) {
            struct.put(i, fields[i] instanceof String string ? Text.of(string) : share(fields[i]));
        }
        return struct;
    }

    public final Shape shape() {
        return shape;
    }

    private @Nullable Object ref(int index) {
        return switch (index) {
            case 0 -> ref0;
            case 1 -> ref1;
            case 2 -> ((Medium) this).ref2;
            case 3 -> ((Medium) this).ref3;
            case 4 -> ((Large) this).ref4;
            case 5 -> ((Large) this).ref5;
            case 6 -> ((Large) this).ref6;
            case 7 -> ((Large) this).ref7;
            default -> ((Large) this).more[index - LARGE];
        };
    }

    private void setRef(int index, @Nullable Object ref) {
        switch (index) {
            case 0 -> ref0 = ref;
            case 1 -> ref1 = ref;
            case 2 -> ((Medium) this).ref2 = ref;
            case 3 -> ((Medium) this).ref3 = ref;
            case 4 -> ((Large) this).ref4 = ref;
            case 5 -> ((Large) this).ref5 = ref;
            case 6 -> ((Large) this).ref6 = ref;
            case 7 -> ((Large) this).ref7 = ref;
            default -> ((Large) this).more[index - LARGE] = requireNonNull(ref);
        }
    }

    /** The field must hold an Int. */
    public final long intAt(int index) {
        return switch (index) {
            case 0 -> word0;
            case 1 -> word1;
            case 2 -> ((Medium) this).word2;
            case 3 -> ((Medium) this).word3;
            case 4 -> ((Large) this).word4;
            case 5 -> ((Large) this).word5;
            case 6 -> ((Large) this).word6;
            default -> ((Large) this).word7;
        };
    }

    /** The field must hold an Int. */
    public final void replaceInt(int index, long word) {
        switch (index) {
            case 0 -> word0 = word;
            case 1 -> word1 = word;
            case 2 -> ((Medium) this).word2 = word;
            case 3 -> ((Medium) this).word3 = word;
            case 4 -> ((Large) this).word4 = word;
            case 5 -> ((Large) this).word5 = word;
            case 6 -> ((Large) this).word6 = word;
            default -> ((Large) this).word7 = word;
        }
    }

    public final boolean holdsInt(int index) {
        return ref(index) == null;
    }

    @SuppressWarnings("ReferenceEquality")
    public final boolean holdsFloat(int index) {
        return ref(index) == FLOAT;
    }

    public final boolean holdsObject(int index) {
        return !holdsInt(index) && !holdsFloat(index);
    }

    public final double floatAt(int index) {
        return Double.longBitsToDouble(intAt(index));
    }

    public final void replaceFloat(int index, double value) {
        replaceInt(index, Double.doubleToRawLongBits(value));
    }

    public final Object objectAt(int index) {
        return requireNonNull(ref(index));
    }

    public final Object get(int index) {
        if (holdsInt(index)) {
            return intAt(index);
        }
        return holdsFloat(index) ? (Object) floatAt(index) : objectAt(index);
    }

    @TruffleBoundary
    public final @Nullable Object get(String field) {
        int index = shape.indexOf(field);
        return index < 0 ? null : get(index);
    }

    /** Stores a value without marking it shared. The caller has marked it, or hands over the only reference. */
    public final void put(int index, Object value) {
        if (index < LARGE && value instanceof Long number) {
            setRef(index, null);
            replaceInt(index, number);
        } else if (index < LARGE && value instanceof Double number) {
            setRef(index, FLOAT);
            replaceFloat(index, number);
        } else {
            setRef(index, value);
        }
    }

    @Override
    @TruffleBoundary
    public final StructValue copy() {
        return copyAs(shape);
    }

    /** A copy, for a caller that knows the shape as a constant. */
    @ExplodeLoop
    public final StructValue copyAs(Shape known) {
        StructValue copy = blank(known);
        copy.context = context;
        for (int i = 0; i < known.size(); i++) {
            Object ref = ref(i);
            if (ref instanceof CopyOnWrite child) {
                child.share();
            }
            copy.setRef(i, ref);
            if (i < LARGE) {
                copy.replaceInt(i, intAt(i));
            }
        }
        return copy;
    }

    public final String context() {
        return context == null ? "" : context;
    }

    @TruffleBoundary
    public final StructValue withContext(String prefix) {
        StructValue copy = copy();
        copy.context = prefix + requireNonNullElse(context, "");
        return copy;
    }

    @Override
    public final String typeName() {
        return shape.typeName();
    }

    @Override
    public final String libraryType() {
        return "Any";
    }

    @Override
    protected final void display(StringBuilder out) {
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
