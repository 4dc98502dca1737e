package dev.concerto.loading;

import dev.concerto.ir.IrField;
import dev.concerto.ir.IrFunction;
import dev.concerto.ir.IrModule;
import dev.concerto.runtime.ConcertoContext;
import dev.concerto.runtime.ProgramInstance;
import dev.concerto.runtime.RuntimeProgram;
import dev.concerto.runtime.io.RunSettings;
import dev.concerto.runtime.pipelines.Pipeline;
import dev.concerto.runtime.schema.SchemaMismatch;
import dev.concerto.text.BadInput;
import dev.concerto.text.InvalidJson;
import dev.concerto.text.Json;
import dev.concerto.text.Suggestions;
import dev.concerto.text.TypeRef;
import dev.concerto.values.Panic;
import dev.concerto.values.ResultValue;
import dev.concerto.values.Thrown;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** The function or pipeline that a run starts with, and its input. */
public final class EntryPoint {
    private final RuntimeProgram program;
    private final String name;
    private final List<IrField> params;
    private final @Nullable JsonNode input;

    private EntryPoint(RuntimeProgram program, String name, List<IrField> params, @Nullable JsonNode input) {
        this.program = program;
        this.name = name;
        this.params = params;
        this.input = input;
    }

    /** Throws {@link BadInput} if there is no such entry point, or if it cannot take what it is given. */
    public static EntryPoint of(RuntimeProgram program, RunSettings options) {
        String name = options.entry().isEmpty() ? program.module().header().entryPoint() : options.entry();
        List<IrField> params = paramsOf(program, name);
        JsonNode input;
        try {
            input = options.input().isEmpty() ? null : Json.parse(options.input());
        } catch (InvalidJson e) {
            throw e.in("input");
        }
        if (input != null && params.isEmpty()) {
            throw new BadInput("`" + name + "` has no parameter to take the input");
        }
        for (IrField param : params.subList(input == null ? 0 : 1, params.size())) {
            if (param.defaultValue() == null && !param.type().is("Option")) {
                throw new BadInput(
                        param.equals(params.getFirst())
                                ? "`" + name + "` needs its parameter `" + param.name() + ": " + param.type()
                                        + "`; give it as JSON with --input"
                                : "`" + name + "` cannot be an entry point: it needs more than one argument");
            }
        }
        return new EntryPoint(program, name, params, input);
    }

    private static List<IrField> paramsOf(RuntimeProgram program, String name) {
        IrFunction function = program.names().function(name);
        if (function != null && !program.names().localsOf(function).takesSelf() && !name.startsWith("$")) {
            return function.params();
        }
        List<String> candidates = new ArrayList<>(program.names().functions().stream()
                .map(IrFunction::qualifiedName)
                .toList());
        for (IrModule.Pipeline pipeline : program.module().pipelines()) {
            if (pipeline.name().equals(name)) {
                return pipeline.stages().isEmpty()
                        ? List.of(new IrField("input", TypeRef.ANY))
                        : pipeline.stages().getFirst().body().params();
            }
            candidates.add(pipeline.name());
        }
        throw new BadInput("the entry point `" + name + "` is not a function or a pipeline of this program"
                + Suggestions.hint(name, candidates));
    }

    public Object run(ConcertoContext context) {
        ProgramInstance instance = context.instantiate(program);
        Object[] arguments = params.stream().map(program::defaultOf).toArray();
        if (input != null) {
            arguments[0] = decodedInput(input);
        }
        Object result = program.names().function(name) == null && instance.global(name) instanceof Pipeline pipeline
                ? pipeline.run(arguments[0])
                : program.function(name).call(arguments);
        if (context.options().failOnErr() && result instanceof ResultValue failure && !failure.isOk()) {
            throw new Thrown(failure.value(), failure.raisedAt());
        }
        context.console().result(result);
        return result;
    }

    private Object decodedInput(JsonNode json) {
        IrField param = params.getFirst();
        try {
            return program.decode(json, param.type());
        } catch (SchemaMismatch e) {
            throw Panic.of("the input does not fit `%s: %s` of `%s`: %s", param.name(), param.type(), name, e.error());
        }
    }
}
