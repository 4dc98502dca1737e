package dev.concerto.interop.exports;

import static java.util.Objects.requireNonNullElse;

import dev.concerto.ConcertoLanguage;
import dev.concerto.interop.ForeignValues;
import dev.concerto.ir.IrField;
import dev.concerto.runtime.calls.DeclaredCode;
import dev.concerto.runtime.calls.DeclaredParameters;
import dev.concerto.runtime.pipelines.Pipeline;
import dev.concerto.values.FunctionValue;
import dev.concerto.values.Nil;
import dev.concerto.values.Panic;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Calls from the host or another language. Arguments are copied and converted to the parameters' types, and the result
 * is read-only.
 */
final class InboundCalls {
    private InboundCalls() {}

    static Object call(FunctionValue function, Object[] arguments) {
        return enter(() -> function.call(arguments(function.code().name(), parametersOf(function), arguments)
                .toArray()));
    }

    static Object run(Pipeline pipeline, Object[] arguments) {
        if (arguments.length > 1) {
            throw Panic.of("the pipeline `%s` takes one argument, not %d", pipeline.name(), arguments.length);
        }
        DeclaredParameters parameters = pipeline.parameters();
        return enter(() -> {
            Object fallback = arguments.length == 0 && !parameters.fields().isEmpty()
                    ? parameters.program().defaultOf(parameters.fields().getFirst())
                    : null;
            Object[] input = arguments.length == 1 ? arguments : new Object[] {requireNonNullElse(fallback, Nil.VALUE)};
            return pipeline.run(arguments(pipeline.name(), parameters, input).getFirst());
        });
    }

    static Object enter(Supplier<Object> body) {
        return ConcertoLanguage.currentContext().call(body);
    }

    static @Nullable DeclaredParameters parametersOf(FunctionValue function) {
        return function.code() instanceof DeclaredCode code ? code.parameters() : null;
    }

    /** Does not check their number: the callee does. */
    static List<Object> arguments(String callee, @Nullable DeclaredParameters parameters, Object[] given) {
        List<Object> values = new ArrayList<>();
        for (int i = 0; i < given.length; i++) {
            if (parameters == null || i >= parameters.fields().size()) {
                values.add(ForeignValues.toGuest(given[i], "argument " + (i + 1) + " of `" + callee + "`"));
            } else {
                IrField parameter = parameters.fields().get(i);
                String what = "the argument `" + parameter.name() + "` of `" + callee + "`";
                values.add(ForeignValues.toGuest(given[i], parameter.type(), parameters.program(), what));
            }
        }
        return values;
    }
}
