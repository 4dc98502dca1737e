package dev.concerto.runtime.tools;

import static java.util.Objects.requireNonNull;

import dev.concerto.ir.IrField;
import dev.concerto.library.ErrorType;
import dev.concerto.library.Library;
import dev.concerto.library.Signature;
import dev.concerto.runtime.io.EmbedderFunction;
import dev.concerto.runtime.schema.DataType;
import dev.concerto.runtime.schema.ProgramDefinitions;
import dev.concerto.runtime.schema.SchemaMismatch;
import dev.concerto.values.DeclaredObject;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.ResultValue;
import dev.concerto.values.json.JsonValues;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import tools.jackson.databind.JsonNode;

/** A tool of {@code std::tools}. It keeps no state, so all the runs of a program share it. */
public final class StandardTool extends DeclaredObject implements ToolSource {
    public static final Set<String> NAMES = Set.of("HttpTool", "FileTool", "ShellTool");

    private static final Map<String, String> PARAMETER_DESCRIPTIONS = Map.of(
            "url", "An http or https URL.",
            "headers", "Headers to send, by name.",
            "body", "The object to send as JSON.",
            "path", "A path inside the project folder, relative to it.",
            "content", "The whole new text of the file.",
            "command", "A command line for sh.",
            "timeout_ms", "The time limit in milliseconds; 30000 if left out.");

    private final ProgramDefinitions program;
    private final Supplier<ToolEnvironment> currentEnvironment;

    public StandardTool(String name, ProgramDefinitions program, Supplier<ToolEnvironment> currentEnvironment) {
        super("tool", name, name);
        this.program = program;
        this.currentEnvironment = currentEnvironment;
    }

    public static List<Signature> methodsOf(String tool) {
        return Library.STANDARD.methodsOf(tool).stream()
                .filter(method -> method.name().startsWith(tool + "."))
                .toList();
    }

    @Override
    public String typeName() {
        return name();
    }

    @Override
    public List<Offer> offers() {
        return methodsOf(name()).stream()
                .map(method -> new Offer(
                        name(),
                        method.simpleName(),
                        method.doc(),
                        parameters(method).jsonSchema(),
                        arguments -> call(method, arguments)))
                .toList();
    }

    private DataType parameters(Signature method) {
        return program.dataTypes()
                .ofParameters(method.params().stream()
                        .map(param -> new IrField(
                                param.name(),
                                param.type(),
                                !param.optional(),
                                null,
                                requireNonNull(PARAMETER_DESCRIPTIONS.get(param.name()))))
                        .toList());
    }

    /** Throws {@link SchemaMismatch} for arguments that do not fit. */
    public ResultValue call(Signature method, JsonNode arguments) {
        ToolEnvironment environment = currentEnvironment.get();
        String refusal = environment.permissions().refusal(name(), method.simpleName());
        if (refusal != null) {
            return ResultValue.err(ErrorValue.of(ErrorType.PERMISSION_DENIED, refusal));
        }
        JsonNode valid = JsonValues.toTree(parameters(method).decode(arguments, program::function));
        EmbedderFunction replacement = environment.overrides().find(name(), method.simpleName());
        if (replacement != null) {
            Object[] values = method.params().stream()
                    .map(param -> JsonValues.fromTree(valid.path(param.name())))
                    .toArray();
            return (ResultValue) ToolOverrides.runTool(replacement, method.name(), method.result(), program, values);
        }
        return new ToolEffects(program, environment.scheduler(), environment.permissions()).run(method.name(), valid);
    }
}
