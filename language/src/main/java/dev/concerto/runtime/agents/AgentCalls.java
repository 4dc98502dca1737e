package dev.concerto.runtime.agents;

import dev.concerto.host.messages.ChatMessage;
import dev.concerto.runtime.models.CallFailed;
import dev.concerto.runtime.models.ModelCalls;
import dev.concerto.runtime.models.StructuredOutput;
import dev.concerto.text.Json;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.ResultValue;
import dev.concerto.values.Text;
import dev.concerto.values.Values;
import java.util.List;
import java.util.Set;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Sends one prompt to an agent and reads its reply. */
public final class AgentCalls {
    private static final Set<String> NOTICES = Set.of("progress", "log", "partial");

    private final AgentRef agent;
    private final AgentLink link;
    private final String method;

    /**
     * Whether the expected type has a field {@code text}. If so, a reply's {@code text} is data and not the envelope's
     * payload.
     */
    private final boolean wantsTextField;

    private AgentCalls(AgentRef agent, String method, boolean wantsTextField) {
        this.agent = agent;
        this.link = agent.link();
        this.method = method;
        this.wantsTextField = wantsTextField;
    }

    public static ResultValue execute(AgentRef agent, String prompt) {
        return ModelCalls.result(() -> {
            AgentCalls call = new AgentCalls(agent, "execute", false);
            String reply = call.ask(prompt);
            call.remember(prompt, reply);
            return Text.of(reply);
        });
    }

    public static ResultValue executeWithSchema(AgentRef agent, String prompt, StructuredOutput wanted) {
        JsonNode schema = wanted.output().schema();
        AgentCalls call = new AgentCalls(
                agent, "execute_with_schema", schema.path("properties").has("text"));
        try {
            // The agent may keep no history, so a correction repeats the prompt.
            return ResultValue.ok(wanted.obtain(
                    StructuredOutput.ATTEMPTS,
                    correction -> call.ask(prompt
                            + correction
                                    .map(text -> "\n\n" + text + "\nSchema: " + Json.write(schema))
                                    .orElse("")),
                    reply -> call.remember(prompt, reply)));
        } catch (CallFailed e) {
            return ResultValue.err(agent.link().own(e.error()));
        }
    }

    private void remember(String prompt, String reply) {
        agent.attachments().remember(List.of(new ChatMessage("user", prompt)), reply);
    }

    private String ask(String prompt) {
        for (long attempt = 1; ; attempt++) {
            ResultValue result = link.logged(method, attempt, prompt, () -> askOnce(prompt));
            if (result.isOk()) {
                return Values.display(result.value());
            }
            if (!link.mayRecover() || attempt >= link.policy().attempts()) {
                throw new CallFailed((ErrorValue) result.value());
            }
            link.policy().pause(link.services().scheduler(), attempt);
        }
    }

    private ResultValue askOnce(String prompt) {
        String mocked = link.mockedReply();
        if (mocked != null) {
            return ResultValue.ok(Text.of(mocked));
        }
        String line = agent.lineFor(prompt);
        return link.session(wire ->
                link.usesJson("output_format") ? jsonReply(wire, line) : ResultValue.ok(Text.of(wire.exchange(line))));
    }

    private ResultValue jsonReply(AgentLink.Wire wire, String prompt) {
        for (String line = wire.exchange(prompt); ; line = wire.exchange(null)) {
            ObjectNode message = AgentProtocolLines.fields(line);
            String type = Json.text(message, "type", "");
            if (type.equals("error")) {
                return link.reported(message);
            }
            if (!line.isEmpty() && !NOTICES.contains(type)) {
                String text = Json.text(message, "text", line);
                return ResultValue.ok(Text.of(
                        wantsTextField && !AgentProtocolLines.fields(text).has("text") ? line : text));
            }
        }
    }
}
