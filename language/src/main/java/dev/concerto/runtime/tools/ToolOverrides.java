package dev.concerto.runtime.tools;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.concerto.ir.IrFunction;
import dev.concerto.library.ErrorType;
import dev.concerto.library.Signature;
import dev.concerto.runtime.io.EmbedderFunction;
import dev.concerto.runtime.schema.ProgramDefinitions;
import dev.concerto.text.Suggestions;
import dev.concerto.text.TypeRef;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.Panic;
import dev.concerto.values.ResultValue;
import dev.concerto.values.Thrown;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The tool methods that an embedder has replaced by functions of its own. */
public final class ToolOverrides {
    private record ToolMethod(String tool, String method) {}

    private final Map<ToolMethod, EmbedderFunction> tools = new ConcurrentHashMap<>();

    public void replace(
            String tool, String method, EmbedderFunction handler, List<? extends ProgramDefinitions> loaded) {
        ToolMethod replaced = new ToolMethod(tool, method);
        if (StandardTool.NAMES.contains(tool)) {
            check(
                    replaced,
                    StandardTool.methodsOf(tool).stream()
                            .map(Signature::simpleName)
                            .toList());
        }
        loaded.stream()
                .filter(program -> program.names().hasSlot(tool))
                .findFirst()
                .ifPresent(program -> check(replaced, program));
        tools.put(replaced, handler);
    }

    /** A misspelt method would otherwise leave the tool's own body running unnoticed. */
    public void checkTools(ProgramDefinitions program) {
        tools.keySet().forEach(replaced -> check(replaced, program));
    }

    private static void check(ToolMethod replaced, ProgramDefinitions program) {
        String kind = program.names().kindOf(replaced.tool());
        if (!kind.isEmpty() && !kind.equals("tool")) {
            throw Panic.of("`register_tool`: `%s` is declared as %s, not as tool", replaced.tool(), kind);
        }
        program.module().tools().stream()
                .filter(tool -> tool.name().equals(replaced.tool()))
                .forEach(tool -> check(
                        replaced, tool.methods().stream().map(IrFunction::name).toList()));
    }

    private static void check(ToolMethod replaced, List<String> methods) {
        if (!methods.contains(replaced.method())) {
            throw Panic.of(
                    "`register_tool`: the tool `%s` has no method `%s`%s",
                    replaced.tool(), replaced.method(), Suggestions.hint(replaced.method(), methods));
        }
    }

    @TruffleBoundary
    public @Nullable EmbedderFunction find(String tool, String method) {
        return tools.isEmpty() ? null : tools.get(new ToolMethod(tool, method));
    }

    /** A failure is a ToolError: an Err where the method is declared to give a Result, and thrown elsewhere. */
    public static Object runTool(
            EmbedderFunction handler, String name, TypeRef result, ProgramDefinitions program, Object[] arguments) {
        try {
            return handler.answerAs(result, program, "the result of `" + name + "`", arguments);
        } catch (Thrown e) {
            ErrorValue error = ErrorValue.of(ErrorType.EXECUTION_FAILED, "`" + name + "` failed: " + e.getMessage());
            if (!result.is("Result")) {
                throw Thrown.of(error);
            }
            return ResultValue.err(error);
        }
    }
}
