package dev.concerto.interop;

import com.oracle.truffle.api.interop.InteropLibrary;
import dev.concerto.compiler.manifest.Manifest;
import dev.concerto.runtime.ConcertoContext;
import dev.concerto.runtime.ProgramInstance;
import dev.concerto.runtime.RuntimeProgram;
import dev.concerto.runtime.io.EmbedderFunction;
import dev.concerto.runtime.io.EmitHandlers;
import dev.concerto.text.Json;
import dev.concerto.text.Numbers;
import dev.concerto.values.CopyOnWrite;
import dev.concerto.values.MapValue;
import dev.concerto.values.Nil;
import dev.concerto.values.Panic;
import dev.concerto.values.Text;
import dev.concerto.values.json.JsonValues;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The binding {@code runtime}, through which an embedder hears emits and supplies tools and connections. */
final class RuntimeBinding {
    private final ConcertoContext context;
    private final Map<String, Object> members = new LinkedHashMap<>();

    RuntimeBinding(ConcertoContext context) {
        this.context = context;
        EmitHandlers emits = context.emitHandlers();
        command("on", List.of("channel", "handler"), call -> emits.listen(call.text(0), handler(call, 1)));
        command("on_emit", List.of("channel", "handler"), call -> emits.answer(call.text(0), handler(call, 1)));
        command("off", List.of("channel"), call -> emits.forget(call.text(0)));
        command("register_tool", List.of("tool", "method", "handler"), this::registerTool);
        command("override_connection", List.of("name", "settings"), this::overrideConnection);
        define("metrics", List.of(), _ -> metrics());
    }

    FixedMembers members() {
        return new FixedMembers(members);
    }

    private void command(String name, List<String> parameters, Consumer<Call> action) {
        define(name, parameters, call -> {
            action.accept(call);
            return Nil.VALUE;
        });
    }

    private void define(String name, List<String> parameters, Function<Call, Object> body) {
        members.put(name, new NativeFunction(name, arguments -> {
            if (arguments.length != parameters.size()) {
                throw Panic.of(
                        "`%s(%s)` takes %s, not %d",
                        name,
                        String.join(", ", parameters),
                        Numbers.counted(parameters.size(), "argument"),
                        arguments.length);
            }
            return body.apply(new Call(name, parameters, List.of(arguments)));
        }));
    }

    private EmbedderFunction handler(Call call, int index) {
        Object executable = call.arguments().get(index);
        if (!InteropLibrary.getUncached().isExecutable(executable)) {
            throw Panic.of(
                    "%s must be a function; from Java, pass a ProxyExecutable, or a lambda in a context that has allowHostAccess(HostAccess.ALL)",
                    call.describe(index));
        }
        return new ForeignHandler(executable, context);
    }

    private void registerTool(Call call) {
        List<RuntimeProgram> loaded =
                context.instances().stream().map(ProgramInstance::program).toList();
        context.tools().overrides().replace(call.text(0), call.text(1), handler(call, 2), loaded);
    }

    private void overrideConnection(Call call) {
        String name = call.text(0);
        if (!(JsonValues.toTree(ForeignValues.toGuest(call.arguments().get(1), call.describe(1)))
                instanceof ObjectNode settings)) {
            throw Panic.of("%s must be a map", call.describe(1));
        }
        JsonNode key = settings.remove("api_key");
        if (key != null && (!key.isString() || key.stringValue().isBlank())) {
            throw Panic.of("`override_connection`: `api_key` must be a string that is not empty");
        }
        List<String> faults = Manifest.faultsOfOverride(name, settings);
        if (!faults.isEmpty()) {
            throw Panic.of("`override_connection`: %s", String.join("; ", faults));
        }
        context.services()
                .connections()
                .override(name, settings, key == null ? "" : key.stringValue().strip());
    }

    /** Converted through JSON text, so that the cost of a model without a price becomes nil. */
    private Object metrics() {
        MapValue report = (MapValue) JsonValues.parse(Json.write(context.metrics()));
        report.remove(Text.of("type"));
        return CopyOnWrite.share(report);
    }

    private record Call(String name, List<String> parameters, List<Object> arguments) {
        String describe(int index) {
            return "the argument `" + parameters.get(index) + "` of `" + name + "`";
        }

        String text(int index) {
            if (ForeignValues.scalar(arguments.get(index)) instanceof Text text) {
                return text.string();
            }
            throw Panic.of("%s must be a string", describe(index));
        }
    }
}
