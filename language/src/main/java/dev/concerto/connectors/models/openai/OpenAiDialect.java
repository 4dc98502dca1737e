package dev.concerto.connectors.models.openai;

import dev.concerto.catalog.Quirk;
import dev.concerto.catalog.Quirks;
import dev.concerto.connectors.models.wire.CallSettings;
import dev.concerto.connectors.models.wire.OutputSchema;
import dev.concerto.host.messages.ChatMessage;
import dev.concerto.host.messages.ModelCall;
import dev.concerto.text.Json;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Where the servers and models that speak OpenAI's two APIs differ. */
record OpenAiDialect(ModelCall call, Set<Quirk> quirks) {
    OpenAiDialect(ModelCall call, String host) {
        this(call, Quirks.of(call.connection().provider(), host, call.model()));
    }

    Map<String, String> headers(String key) {
        JsonNode config = call.connection().config();
        Map<String, String> headers = new HashMap<>();
        headers.put("Authorization", key.isEmpty() ? "" : "Bearer " + key);
        headers.put("OpenAI-Organization", Json.text(config, "organization", ""));
        headers.put("OpenAI-Project", Json.text(config, "project", ""));
        headers.values().removeIf(String::isEmpty);
        return headers;
    }

    /** A model that reasons rejects these settings. */
    void addSampling(ObjectNode body, String effort) {
        if (!isReasoningModel() || effort.equals("none")) {
            CallSettings.copy(call, "temperature", body, "temperature");
            CallSettings.copy(call, "top_p", body, "top_p");
        }
    }

    /** The schema is also stated in the prompt, unless the server is known to enforce it. */
    List<ChatMessage> messages(@Nullable OutputSchema output) {
        return output == null || (output.strict() && quirks.contains(Quirk.ENFORCES_SCHEMAS))
                ? call.messages()
                : output.statedIn(call.messages());
    }

    boolean isReasoningModel() {
        return quirks.contains(Quirk.REASONS);
    }

    /** Chat Completions takes the tools of newer models only with their reasoning turned off. */
    String chatEffort() {
        String effort = CallSettings.effort(call);
        return effort.isEmpty() && toolsExcludeReasoning() && !alwaysReasons() ? "none" : effort;
    }

    boolean toolsNeedResponses() {
        return quirks.contains(Quirk.HAS_RESPONSES_API)
                && toolsExcludeReasoning()
                && (alwaysReasons() || !chatEffort().equals("none"));
    }

    /** Ollama and others ignore the newer name, and OpenAI's reasoning models reject the older one. */
    String chatTokenLimitField() {
        return quirks.contains(Quirk.NEW_TOKEN_LIMIT_FIELD) || isReasoningModel()
                ? "max_completion_tokens"
                : "max_tokens";
    }

    boolean takesReasoningBack() {
        return !quirks.contains(Quirk.REJECTS_ECHOED_REASONING);
    }

    boolean takesSchema(boolean streaming) {
        if (call.tools().isEmpty()) {
            return !(streaming && quirks.contains(Quirk.NO_SCHEMA_IN_STREAMS));
        }
        return !quirks.contains(Quirk.NO_SCHEMA_WITH_TOOLS);
    }

    private boolean toolsExcludeReasoning() {
        return !call.tools().isEmpty() && quirks.contains(Quirk.TOOLS_EXCLUDE_REASONING);
    }

    private boolean alwaysReasons() {
        return quirks.contains(Quirk.ALWAYS_REASONS);
    }
}
