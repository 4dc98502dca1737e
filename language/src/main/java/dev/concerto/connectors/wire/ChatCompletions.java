package dev.concerto.connectors.wire;

import dev.concerto.host.ChatMessage;
import dev.concerto.host.ModelCall;
import dev.concerto.text.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** OpenAI's Chat Completions, and the servers that copy it. */
public final class ChatCompletions implements WireFormat {
    private final ModelCall call;
    private final ChatDialect dialect;
    private final @Nullable OutputSchema output;

    public ChatCompletions(ModelCall call, String host) {
        this.call = call;
        this.dialect = new ChatDialect(call.connection().provider(), host, call.model());
        this.output = call.output() == null ? null : OutputSchema.of(call.output());
    }

    @Override
    public Post request(String key, boolean streaming) {
        ObjectNode body = Json.object().put("model", call.model());
        body.set("messages", ChatHistory.write(messages(), dialect.takesReasoningBack()));
        addSettings(body);
        for (ModelCall.Tool tool : call.tools()) {
            body.withArrayProperty("tools")
                    .addObject()
                    .put("type", "function")
                    .putObject("function")
                    .put("name", tool.name())
                    .put("description", tool.description())
                    .set("parameters", tool.parameters());
        }
        if (output != null && dialect.takesSchema(streaming, !call.tools().isEmpty())) {
            body.putObject("response_format")
                    .put("type", "json_schema")
                    .putObject("json_schema")
                    .put("name", output.name())
                    .put("strict", output.strict())
                    .set("schema", output.sent());
        }
        if (streaming) {
            body.put("stream", true).putObject("stream_options").put("include_usage", true);
        }
        return new Post("/chat/completions", headers(key), body);
    }

    private Map<String, String> headers(String key) {
        JsonNode config = call.connection().config();
        Map<String, String> headers = new HashMap<>();
        headers.put("Authorization", key.isEmpty() ? "" : "Bearer " + key);
        headers.put("OpenAI-Organization", Json.text(config, "organization", ""));
        headers.put("OpenAI-Project", Json.text(config, "project", ""));
        headers.values().removeIf(String::isEmpty);
        return headers;
    }

    private List<ChatMessage> messages() {
        if (output == null || (output.strict() && dialect.isOpenAi())) {
            return call.messages();
        }
        // Many chat templates allow one system message only, and only in first place.
        List<ChatMessage> messages = new ArrayList<>(call.messages());
        boolean hasSystem = !messages.isEmpty() && messages.getFirst().role().equals("system");
        String before = hasSystem ? messages.removeFirst().content() + "\n\n" : "";
        messages.addFirst(new ChatMessage("system", before + output.instruction()));
        return messages;
    }

    private void addSettings(ObjectNode body) {
        String effort = Json.text(call.settings(), "reasoning_effort");
        if (effort == null && !call.tools().isEmpty() && dialect.toolsNeedReasoningOff()) {
            effort = "none";
        }
        if (effort != null) {
            body.put("reasoning_effort", effort);
        }
        if (!dialect.isReasoningModel() || "none".equals(effort)) {
            copySetting("temperature", body, "temperature");
            copySetting("top_p", body, "top_p");
        }
        copySetting("max_tokens", body, dialect.tokenLimitField());
        copySetting("stop_sequences", body, "stop");
    }

    private void copySetting(String setting, ObjectNode body, String field) {
        JsonNode value = call.settings().path(setting);
        if (!Json.isAbsent(value) && !(value.isArray() && value.isEmpty())) {
            body.set(field, value);
        }
    }

    @Override
    public Turn readReply(String body) throws WireFault {
        return new ChatReader(call.messages().size(), output).readWhole(body);
    }

    @Override
    public StreamReader streamReader() {
        return new ChatReader(call.messages().size(), output);
    }
}
