package dev.concerto.connectors.models.anthropic;

import dev.concerto.catalog.Quirk;
import dev.concerto.catalog.Quirks;
import dev.concerto.connectors.models.wire.CallSettings;
import dev.concerto.connectors.models.wire.OutputSchema;
import dev.concerto.connectors.models.wire.SchemaRules;
import dev.concerto.connectors.models.wire.WireFault;
import dev.concerto.connectors.models.wire.WireFormat;
import dev.concerto.host.messages.ModelCall;
import dev.concerto.text.Json;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Anthropic's Messages API. */
public final class AnthropicMessages implements WireFormat {
    /** Later versions reject temperature and top_p even for the models that have them. */
    private static final String VERSION = "2023-06-01";

    private static final int DEFAULT_MAX_TOKENS = 16_000;

    /** The content and usage so far of a turn that stopped with {@code pause_turn}. */
    record Progress(ArrayNode blocks, long tokensIn, long tokensOut, int pauses) {}

    private final ModelCall call;
    private final Set<Quirk> quirks;
    private final Progress progress;
    private final @Nullable OutputSchema output;

    public AnthropicMessages(ModelCall call, String host) {
        this(call, Quirks.of(call.connection().provider(), host, call.model()), new Progress(Json.array(), 0, 0, 0));
    }

    private AnthropicMessages(ModelCall call, Set<Quirk> quirks, Progress progress) {
        this.quirks = quirks;
        this.call = call;
        this.progress = progress;
        this.output = OutputSchema.of(call, SchemaRules.ANTHROPIC);
    }

    @Override
    public Post request(String key, boolean streaming) {
        ObjectNode body = Json.object().put("model", call.model()).put("max_tokens", DEFAULT_MAX_TOKENS);
        // The prompt states the schema in any case, since the enforced one lacks bounds and patterns.
        AnthropicHistory.write(
                output == null ? call.messages() : output.statedIn(call.messages()), progress.blocks(), body);
        addSettings(body);
        for (ModelCall.Tool tool : call.tools()) {
            body.withArrayProperty("tools")
                    .addObject()
                    .put("name", tool.name())
                    .put("description", tool.description())
                    .set("input_schema", tool.parameters());
        }
        if (output != null && output.strict() && !quirks.contains(Quirk.NO_SCHEMAS)) {
            body.withObjectProperty("output_config")
                    .putObject("format")
                    .put("type", "json_schema")
                    .set("schema", output.sent());
        }
        if (streaming) {
            body.put("stream", true);
        }
        Map<String, String> headers = new HashMap<>(Map.of("anthropic-version", VERSION, "x-api-key", key));
        headers.values().removeIf(String::isEmpty);
        return new Post("/messages", headers, body);
    }

    private void addSettings(ObjectNode body) {
        CallSettings.copy(call, "max_tokens", body, "max_tokens");
        CallSettings.copy(call, "stop_sequences", body, "stop_sequences");
        if (!quirks.contains(Quirk.NO_SAMPLING)) {
            // Claude rejects a request that has both temperature and top_p.
            String sampling = call.settings().hasNonNull("temperature") ? "temperature" : "top_p";
            CallSettings.copy(call, sampling, body, sampling);
        }
        String effort = CallSettings.effort(call);
        if (!effort.isEmpty() && !effort.equals("none")) {
            body.withObjectProperty("output_config").put("effort", effort);
        }
    }

    @Override
    public Turn readReply(String body) throws WireFault {
        return new AnthropicReader(call, output, progress, this::continuing).readWhole(body);
    }

    @Override
    public StreamReader streamReader() {
        return new AnthropicReader(call, output, progress, this::continuing);
    }

    private WireFormat continuing(Progress paused) {
        return new AnthropicMessages(call, quirks, paused);
    }
}
