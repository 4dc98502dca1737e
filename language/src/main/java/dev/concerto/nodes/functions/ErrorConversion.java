package dev.concerto.nodes.functions;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.concerto.ir.IrFunction;
import dev.concerto.library.Library;
import dev.concerto.nodes.TypeTests;
import dev.concerto.runtime.RuntimeProgram;
import dev.concerto.text.TypeRef;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.FunctionValue;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Converts an error that leaves a function to the function's error type, with that type's {@code From} implementations.
 */
record ErrorConversion(TypeRef target, List<IrFunction> converters, RuntimeProgram program) {

    static @Nullable ErrorConversion into(TypeRef target, RuntimeProgram program) {
        String prefix = target.name() + "::From";
        List<IrFunction> converters = program.names().functions().stream()
                .filter(function -> function.name().startsWith(prefix)
                        && function.name().endsWith("::from")
                        && function.params().size() == 1)
                .toList();
        return converters.isEmpty() ? null : new ErrorConversion(target, converters, program);
    }

    @TruffleBoundary
    Object apply(Object error) {
        if (TypeTests.matches(error, target)) {
            return error;
        }
        IrFunction converter = from(type -> TypeTests.matches(error, type));
        if (converter == null && error instanceof ErrorValue) {
            // A call that is declared to fail with AgentError can fail with any of the runtime's errors.
            converter = from(type -> Library.STANDARD.isError(type.name()) || type.is("String"));
        }
        return converter == null ? error : new FunctionValue(program.code(converter)).call(error);
    }

    private @Nullable IrFunction from(Predicate<TypeRef> fits) {
        return converters.stream()
                .filter(function -> fits.test(function.params().getFirst().type()))
                .findFirst()
                .orElse(null);
    }
}
