package dev.concerto.connectors.models.openai;

import dev.concerto.connectors.models.wire.CallSettings;
import dev.concerto.connectors.models.wire.OutputSchema;
import dev.concerto.connectors.models.wire.SchemaRules;
import dev.concerto.connectors.models.wire.WireFault;
import dev.concerto.connectors.models.wire.WireFormat;
import dev.concerto.host.messages.ModelCall;
import dev.concerto.text.Json;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** OpenAI's Chat Completions, and the servers that copy it. */
public final class ChatCompletions implements WireFormat {
    private final ModelCall call;
    private final OpenAiDialect dialect;
    private final @Nullable OutputSchema output;

    public ChatCompletions(ModelCall call, String host) {
        this.call = call;
        this.dialect = new OpenAiDialect(call, host);
        this.output = OutputSchema.of(call, SchemaRules.OPENAI);
    }

    @Override
    public Post request(String key, boolean streaming) {
        ObjectNode body = Json.object().put("model", call.model());
        body.set("messages", ChatHistory.write(dialect.messages(output), dialect.takesReasoningBack()));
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
        if (output != null && dialect.takesSchema(streaming)) {
            body.putObject("response_format").put("type", "json_schema").set("json_schema", output.named());
        }
        if (streaming) {
            body.put("stream", true).putObject("stream_options").put("include_usage", true);
        }
        return new Post("/chat/completions", dialect.headers(key), body);
    }

    private void addSettings(ObjectNode body) {
        String effort = dialect.chatEffort();
        if (!effort.isEmpty()) {
            body.put("reasoning_effort", effort);
        }
        dialect.addSampling(body, effort);
        CallSettings.copy(call, "max_tokens", body, dialect.chatTokenLimitField());
        CallSettings.copy(call, "stop_sequences", body, "stop");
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
