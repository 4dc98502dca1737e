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

/** OpenAI's Responses API, used without storage: each request carries the whole conversation. */
public final class ResponsesApi implements WireFormat {
    private final ModelCall call;
    private final OpenAiDialect dialect;
    private final @Nullable OutputSchema output;

    public ResponsesApi(ModelCall call, String host) {
        this.call = call;
        this.dialect = new OpenAiDialect(call, host);
        this.output = OutputSchema.of(call, SchemaRules.OPENAI);
    }

    /** Whether Chat Completions would reject the call's tools. */
    public static boolean isNeededFor(ModelCall call, String host) {
        return new OpenAiDialect(call, host).toolsNeedResponses();
    }

    @Override
    public Post request(String key, boolean streaming) {
        ObjectNode body = Json.object().put("model", call.model()).put("store", false);
        body.set("input", ResponsesHistory.write(dialect.messages(output)));
        addSettings(body);
        for (ModelCall.Tool tool : call.tools()) {
            // Unlike Chat Completions, this API defaults to strict mode, which would make optional parameters
            // required.
            body.withArrayProperty("tools")
                    .addObject()
                    .put("type", "function")
                    .put("name", tool.name())
                    .put("description", tool.description())
                    .put("strict", false)
                    .set("parameters", tool.parameters());
        }
        if (output != null && dialect.takesSchema(streaming)) {
            body.putObject("text").set("format", output.named().put("type", "json_schema"));
        }
        if (streaming) {
            body.put("stream", true);
        }
        return new Post("/responses", dialect.headers(key), body);
    }

    private void addSettings(ObjectNode body) {
        String effort = CallSettings.effort(call);
        if (!effort.isEmpty()) {
            body.putObject("reasoning").put("effort", effort);
        }
        if (dialect.isReasoningModel() || !effort.isEmpty()) {
            body.putArray("include").add("reasoning.encrypted_content");
        }
        dialect.addSampling(body, effort);
        CallSettings.copy(call, "max_tokens", body, "max_output_tokens");
    }

    @Override
    public Turn readReply(String body) throws WireFault {
        return new ResponsesReader(call.messages().size(), output).readWhole(body);
    }

    @Override
    public StreamReader streamReader() {
        return new ResponsesReader(call.messages().size(), output);
    }
}
