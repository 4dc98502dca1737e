package dev.concerto.values;

import com.oracle.truffle.api.CompilerDirectives.ValueType;
import com.oracle.truffle.api.nodes.Node;
import org.jspecify.annotations.Nullable;

/** Ok or Err. */
@ValueType
public final class ResultValue extends Value {
    private final boolean ok;
    private final Object value;
    private final @Nullable Node raisedAt;

    private ResultValue(boolean ok, Object value, @Nullable Node raisedAt) {
        this.ok = ok;
        this.value = CopyOnWrite.share(value);
        this.raisedAt = raisedAt;
    }

    public static ResultValue ok(Object value) {
        return new ResultValue(true, value, null);
    }

    public static ResultValue err(Object error) {
        return new ResultValue(false, error, null);
    }

    /** An Err that {@code throw} or {@code ?} made. It is thrown again if it would be dropped. */
    public static ResultValue raised(Object error, @Nullable Node place) {
        return new ResultValue(false, error, place);
    }

    public boolean isOk() {
        return ok;
    }

    /** The value of an Ok, or the error of an Err. */
    public Object value() {
        return value;
    }

    public @Nullable Node raisedAt() {
        return raisedAt;
    }

    @Override
    public String typeName() {
        return "Result";
    }

    @Override
    protected void display(StringBuilder out) {
        Values.display(value, out.append(ok ? "Ok(" : "Err("));
        out.append(')');
    }
}
