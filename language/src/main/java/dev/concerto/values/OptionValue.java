package dev.concerto.values;

import com.oracle.truffle.api.CompilerDirectives.ValueType;
import org.jspecify.annotations.Nullable;

/** Some or None. Both are one class, and None is not a singleton, so that escape analysis can merge the two. */
@ValueType
public final class OptionValue extends Value {
    private final @Nullable Object value;

    private OptionValue(@Nullable Object value) {
        this.value = value;
    }

    public static OptionValue some(Object value) {
        return new OptionValue(CopyOnWrite.share(value));
    }

    public static OptionValue none() {
        return new OptionValue(null);
    }

    public static OptionValue of(@Nullable Object value) {
        return new OptionValue(value == null ? null : CopyOnWrite.share(value));
    }

    public boolean isSome() {
        return value != null;
    }

    public Object orNil() {
        return value == null ? Nil.VALUE : value;
    }

    @Override
    public String typeName() {
        return "Option";
    }

    @Override
    protected void display(StringBuilder out) {
        if (value == null) {
            out.append("None");
        } else {
            Values.display(value, out.append("Some("));
            out.append(')');
        }
    }
}
