package dev.concerto.nodes.control;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.ControlFlowException;
import dev.concerto.library.ErrorType;
import dev.concerto.nodes.UnaryNode;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.OptionValue;
import dev.concerto.values.Panic;
import dev.concerto.values.ResultValue;
import dev.concerto.values.Thrown;
import dev.concerto.values.Values;

/** {@code ?} */
public abstract class PropagateNode extends UnaryNode {
    /** Leaves a function that returns Option. */
    public static final class ReturnNone extends ControlFlowException {}

    private final boolean mayReturnNone;

    protected PropagateNode(boolean mayReturnNone) {
        this.mayReturnNone = mayReturnNone;
    }

    @Specialization(guards = "result.isOk()")
    static Object ok(ResultValue result) {
        return result.value();
    }

    @Specialization(guards = "!result.isOk()")
    final Object err(ResultValue result) {
        throw new Thrown(result.value(), this);
    }

    @Specialization(guards = "option.isSome()")
    static Object some(OptionValue option) {
        return option.orNil();
    }

    @Specialization(guards = "!option.isSome()")
    final Object none(@SuppressWarnings("unused") OptionValue option) {
        if (mayReturnNone) {
            throw new ReturnNone();
        }
        throw new Thrown(
                ErrorValue.of(ErrorType.RUNTIME, "`?` found None in a function that does not return Option"), this);
    }

    @Fallback
    final Object other(Object value) {
        throw Panic.at(this, "`?` needs a Result or an Option, not %s", Values.typeName(value));
    }
}
