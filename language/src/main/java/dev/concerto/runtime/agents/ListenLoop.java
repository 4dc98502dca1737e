package dev.concerto.runtime.agents;

import dev.concerto.ir.IrFunction;
import dev.concerto.ir.IrModule;
import dev.concerto.runtime.models.CallFailed;
import dev.concerto.runtime.schema.ProgramDefinitions;
import dev.concerto.runtime.schema.SchemaMismatch;
import dev.concerto.text.Json;
import dev.concerto.text.TypeRef;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.FunctionValue;
import dev.concerto.values.MapValue;
import dev.concerto.values.Nil;
import dev.concerto.values.OptionValue;
import dev.concerto.values.ResultValue;
import dev.concerto.values.StructValue;
import dev.concerto.values.Text;
import dev.concerto.values.Thrown;
import dev.concerto.values.Values;
import dev.concerto.values.json.JsonValues;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * Runs one {@code listen}: it passes an agent's messages to handlers and sends their answers back, until the agent
 * sends a result.
 */
public final class ListenLoop {
    private record Handler(TypeRef messageType, FunctionValue body) {}

    private final ProgramDefinitions program;
    private final AgentRef agent;
    private final AgentLink link;
    private final String name;
    private final Map<String, Handler> handlers = new HashMap<>();

    /** {@code closures} are the handlers of {@code definition}, in its order. */
    public ListenLoop(ProgramDefinitions program, AgentRef agent, IrModule.Listen definition, ArrayValue closures) {
        this.program = program;
        this.agent = agent;
        this.link = agent.link();
        this.name = definition.name();
        for (int i = 0; i < closures.size(); i++) {
            IrFunction handler = definition.handlers().get(i);
            handlers.putIfAbsent(
                    handler.name(), new Handler(handler.params().getFirst().type(), (FunctionValue) closures.get(i)));
        }
    }

    public ResultValue run(String prompt) {
        emit("listen:start", MapValue.of("agent", agent.name(), "listen", name));
        ResultValue result = link.logged("listen", 1, prompt, () -> converse(agent.lineFor(prompt)));
        if (result.isOk()) {
            emit("listen:complete", MapValue.of("agent", agent.name()));
        } else {
            emit("listen:error", MapValue.of("agent", agent.name(), "error", Values.display(result.value())));
        }
        return result;
    }

    private ResultValue converse(String prompt) {
        String mocked = link.mockedReply();
        try {
            return mocked == null ? link.session(wire -> dispatch(wire, prompt)) : dispatch(replay(mocked), prompt);
        } catch (Thrown e) {
            return ResultValue.err(e.error());
        }
    }

    /** A mock's lines are its messages, and an empty result follows them. */
    private static AgentLink.Wire replay(String script) {
        Iterator<String> lines = script.lines().iterator();
        return _ -> lines.hasNext() ? lines.next() : "{\"type\":\"result\"}";
    }

    private ResultValue dispatch(AgentLink.Wire wire, String prompt) {
        String outgoing = prompt;
        while (true) {
            String line = wire.exchange(outgoing);
            outgoing = null;
            if (line.isBlank()) {
                continue;
            }
            ObjectNode message = AgentProtocolLines.fields(line);
            String type = Json.text(message, "type");
            if (type == null) {
                return ResultValue.ok(MapValue.of("text", line));
            }
            if (type.equals("result")) {
                return ResultValue.ok(JsonValues.fromTree(message.without("type")));
            }
            if (type.equals("error")) {
                return link.reported(message);
            }
            outgoing = handle(type, message);
        }
    }

    /** The response to send, if there is one. */
    private @Nullable String handle(String type, ObjectNode message) {
        Handler handler = handlers.get(type);
        if (handler == null) {
            emit("listen:unhandled", JsonValues.fromTree(message));
            return null;
        }
        Object answer = handler.body().call(validated(type, message.without("type"), handler.messageType()));
        if (answer instanceof ResultValue result) {
            if (!result.isOk()) {
                throw Thrown.of(result.value());
            }
            answer = result.value();
        }
        return answer instanceof Nil
                ? null
                : AgentProtocolLines.ofJson(Json.object()
                        .put("type", "response")
                        .put("in_reply_to", type)
                        .set("value", JsonValues.toTree(answer)));
    }

    private Object validated(String type, ObjectNode fields, TypeRef wanted) {
        try {
            Object decoded = program.decode(fields, wanted);
            return decoded instanceof StructValue declared ? asMap(fields, declared) : decoded;
        } catch (SchemaMismatch e) {
            throw new CallFailed(link.own(e.error()
                    .withMessage("agent '" + agent.name() + "' sent a `" + type + "` message that does not fit `"
                            + wanted + "`: " + e.error())));
        }
    }

    /** Unwraps optional fields, omitting those that are None. Keeps the fields that the schema does not declare. */
    private static MapValue asMap(ObjectNode fields, StructValue declared) {
        MapValue message = (MapValue) JsonValues.fromTree(fields);
        for (int i = 0; i < declared.shape().size(); i++) {
            Object value = declared.get(i) instanceof OptionValue option ? option.orNil() : declared.get(i);
            if (!(value instanceof Nil)) {
                message.set(Text.of(declared.shape().fields().get(i)), value);
            }
        }
        return message;
    }

    private void emit(String channel, Object payload) {
        link.services().console().emit(channel, payload);
    }
}
