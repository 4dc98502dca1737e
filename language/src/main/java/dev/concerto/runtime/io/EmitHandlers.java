package dev.concerto.runtime.io;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.concerto.host.SystemAccess;
import dev.concerto.ir.IrFunction;
import dev.concerto.library.Signature;
import dev.concerto.runtime.ProgramInstance;
import dev.concerto.runtime.RuntimeProgram;
import dev.concerto.runtime.tools.StandardTool;
import dev.concerto.text.Json;
import dev.concerto.text.Suggestions;
import dev.concerto.text.TypeRef;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.Panic;
import dev.concerto.values.ResultValue;
import dev.concerto.values.Text;
import dev.concerto.values.Thrown;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** What an embedder has put in place for a context: handlers of emits, tools, and settings of connections. */
public final class EmitHandlers {
    /** Its listeners hear every channel, and get the channel before the payload. */
    private static final String EVERY_CHANNEL = "*";

    private record ToolMethod(String tool, String method) {}

    private final SecretRedactor secrets;
    private final SystemAccess machine;
    private final Map<String, List<EmbedderFunction>> listeners = new ConcurrentHashMap<>();
    private final Map<String, EmbedderFunction> answerers = new ConcurrentHashMap<>();
    private final Map<ToolMethod, EmbedderFunction> tools = new ConcurrentHashMap<>();
    private final Map<String, ObjectNode> connections = new ConcurrentHashMap<>();

    public EmitHandlers(SecretRedactor secrets, SystemAccess machine) {
        this.secrets = secrets;
        this.machine = machine;
    }

    public void listen(String channel, EmbedderFunction handler) {
        listeners.computeIfAbsent(channel, _ -> new CopyOnWriteArrayList<>()).add(handler);
    }

    public void answer(String channel, EmbedderFunction handler) {
        if (channel.equals(EVERY_CHANNEL)) {
            throw Panic.of("`on_emit` needs the name of one channel; only `on` takes \"*\"");
        }
        answerers.put(channel, handler);
    }

    public void forget(String channel) {
        listeners.remove(channel);
        answerers.remove(channel);
    }

    /** Says whether there was one. */
    boolean notifyListeners(String channel, Object payload, Consumer<String> warn) {
        List<EmbedderFunction> own = channel.equals(EVERY_CHANNEL) ? List.of() : listeners.getOrDefault(channel, List.of());
        List<EmbedderFunction> general = listeners.getOrDefault(EVERY_CHANNEL, List.of());
        own.forEach(handler -> tell(handler, channel, warn, payload));
        general.forEach(handler -> tell(handler, channel, warn, Text.of(channel), payload));
        return !own.isEmpty() || !general.isEmpty();
    }

    boolean hearsEmits() {
        return !listeners.isEmpty() || !answerers.isEmpty();
    }

    /** An emit that is not awaited never fails. */
    static void tell(EmbedderFunction handler, String channel, Consumer<String> warn, Object... arguments) {
        try {
            handler.tell(arguments);
        } catch (Thrown e) {
            warn.accept("the handler of channel `" + channel + "` failed: " + e.getMessage());
        }
    }

    @Nullable
    EmbedderFunction answerer(String channel) {
        return answerers.get(channel);
    }

    public void replaceTool(String tool, String method, EmbedderFunction handler, Collection<ProgramInstance> loaded) {
        ToolMethod replaced = new ToolMethod(tool, method);
        if (StandardTool.NAMES.contains(tool)) {
            check(
                    replaced,
                    StandardTool.methodsOf(tool).stream()
                            .map(Signature::simpleName)
                            .toList());
        }
        loaded.stream()
                .filter(instance -> instance.program().names().hasSlot(tool))
                .findFirst()
                .ifPresent(instance -> check(replaced, instance.program()));
        tools.put(replaced, handler);
    }

    /** A misspelt method would otherwise leave the tool's own body running unnoticed. */
    public void checkTools(RuntimeProgram program) {
        tools.keySet().forEach(replaced -> check(replaced, program));
    }

    private static void check(ToolMethod replaced, RuntimeProgram program) {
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
    public @Nullable EmbedderFunction tool(String tool, String method) {
        return tools.isEmpty() ? null : tools.get(new ToolMethod(tool, method));
    }

    /** A failure is a ToolError: an Err where the method is declared to give a Result, and thrown elsewhere. */
    public static Object runTool(EmbedderFunction handler, String name, TypeRef result, RuntimeProgram program, Object[] arguments) {
        try {
            return handler.answerAs(result, program, "the result of `" + name + "`", arguments);
        } catch (Thrown e) {
            ErrorValue error = ErrorValue.of("ToolError::ExecutionFailed", "`" + name + "` failed: " + e.getMessage());
            if (!result.is("Result")) {
                throw Thrown.of(error);
            }
            return ResultValue.err(error);
        }
    }

    /** The key stays out of the settings, which requests carry. It is empty if none was given. */
    public void overrideConnection(String name, ObjectNode settings, String key) {
        connections.put(name, settings);
        secrets.give(name, key);
        secrets.add(machine.environment()
                .getOrDefault(Json.text(settings, "api_key_env", ""), "")
                .strip());
    }

    public ObjectNode overridden(String connection, ObjectNode config) {
        ObjectNode settings = connections.get(connection);
        return settings == null ? config : config.deepCopy().setAll(settings);
    }
}
