package dev.concerto.values;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.EncapsulatingNodeReference;
import java.util.stream.IntStream;

/** A function as a value, with what it captured if it is a closure. */
public final class FunctionValue extends Value {
    private static final Object[] NOTHING = {};

    private final CallableCode code;

    @CompilationFinal(dimensions = 1)
    private final Object[] captured;

    public FunctionValue(CallableCode code) {
        this(code, NOTHING);
    }

    /** The captured values are marked shared already. */
    public FunctionValue(CallableCode code, Object[] captured) {
        this.code = code;
        this.captured = captured;
    }

    public CallableCode code() {
        return code;
    }

    public Object captured(int index) {
        return captured[index];
    }

    /** Calls it from the runtime, with no inline cache. */
    @TruffleBoundary
    public Object call(Object... arguments) {
        return code.target()
                .call(code.arrange(
                        arguments, this, EncapsulatingNodeReference.getCurrent().get()));
    }

    boolean sameAs(FunctionValue other) {
        return code.equals(other.code)
                && IntStream.range(0, captured.length).allMatch(i -> Equality.equal(captured[i], other.captured[i]));
    }

    @Override
    public String typeName() {
        return "Function";
    }

    @Override
    protected void display(StringBuilder out) {
        out.append("<fn ").append(code.name()).append('>');
    }
}
