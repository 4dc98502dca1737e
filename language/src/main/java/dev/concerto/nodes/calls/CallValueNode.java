package dev.concerto.nodes.calls;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.ReportPolymorphism;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.DirectCallNode;
import com.oracle.truffle.api.nodes.IndirectCallNode;
import com.oracle.truffle.api.nodes.Node;
import dev.concerto.runtime.models.ModelCalls;
import dev.concerto.runtime.models.ModelRef;
import dev.concerto.values.CallableCode;
import dev.concerto.values.FunctionValue;
import dev.concerto.values.Panic;
import dev.concerto.values.PromptValue;
import dev.concerto.values.Values;

/** Calls a value. It reports polymorphism, so that a function that takes callbacks is split for each caller. */
@GenerateInline(false)
@ReportPolymorphism
abstract class CallValueNode extends Node {
    abstract Object execute(Object callee, Object[] arguments);

    @Specialization(guards = "function.code() == code", limit = "4")
    @SuppressWarnings("truffle-static-method")
    final Object direct(
            FunctionValue function,
            Object[] arguments,
            @Cached("function.code()") CallableCode code,
            @Cached("create(code.target())") DirectCallNode call) {
        return call.call(code.arrange(arguments, function, this));
    }

    @Specialization(replaces = "direct")
    final Object indirect(FunctionValue function, Object[] arguments, @Cached IndirectCallNode call) {
        return call.call(targetOf(function), function.code().arrange(arguments, function, this));
    }

    @TruffleBoundary
    private static CallTarget targetOf(FunctionValue function) {
        return function.code().target();
    }

    /** Calling a model runs its {@code execute}, so that a model can follow {@code |>}. */
    @Fallback
    @TruffleBoundary
    final Object other(Object callee, Object[] arguments) {
        if (callee instanceof ModelRef model && arguments.length == 1) {
            return ModelCalls.execute(model, PromptValue.of(arguments[0]));
        }
        throw Panic.at(this, "cannot call a value of the type %s", Values.typeName(callee));
    }
}
