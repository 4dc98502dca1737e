package dev.concerto.connectors.models.openai;

import dev.concerto.connectors.models.wire.CallSettings;
import dev.concerto.connectors.models.wire.OutputSchema;
import dev.concerto.host.ChatMessage;
import dev.concerto.host.ModelCall;
import dev.concerto.text.Json;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Where the servers and models that speak OpenAI's two APIs differ. */
record OpenAiDialect(ModelCall call, String host) {
    private static final Pattern REASONING = Pattern.compile("o\\d.*|gpt-[5-9].*");
    private static final Pattern TOOLS_EXCLUDE_REASONING = Pattern.compile("gpt-(5\\.([4-9]|\\d\\d)|[6-9]).*");
    private static final Pattern ALWAYS_REASONING = Pattern.compile("gpt-6-astra.*|gpt-6\\.1-sol.*");
    private static final Pattern OLDER_GEMINI = Pattern.compile("(.*/)?gemini-[12]\\..*");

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
        return output == null || (output.strict() && isOpenAi()) ? call.messages() : output.statedIn(call.messages());
    }

    boolean isReasoningModel() {
        return !isProvider("ollama") && REASONING.matcher(call.model()).matches();
    }

    /** Chat Completions takes the tools of newer models only with their reasoning turned off. */
    String chatEffort() {
        String effort = CallSettings.effort(call);
        return effort.isEmpty() && toolsExcludeReasoning() && !alwaysReasons() ? "none" : effort;
    }

    boolean toolsNeedResponses() {
        return (isProvider("openai") || isOpenAi())
                && toolsExcludeReasoning()
                && (alwaysReasons() || !chatEffort().equals("none"));
    }

    /** Ollama and others ignore the newer name, and OpenAI's reasoning models reject the older one. */
    String chatTokenLimitField() {
        return isOpenAi() || isReasoningModel() ? "max_completion_tokens" : "max_tokens";
    }

    boolean takesReasoningBack() {
        return !isGroq();
    }

    /** Beside a schema, Ollama never calls a tool, and Groq and Gemini before 3 reject the request. */
    boolean takesSchema(boolean streaming) {
        if (call.tools().isEmpty()) {
            return !(streaming && isGroq());
        }
        return !isGroq()
                && !isProvider("ollama")
                && !OLDER_GEMINI.matcher(call.model()).matches();
    }

    private boolean toolsExcludeReasoning() {
        return !call.tools().isEmpty()
                && TOOLS_EXCLUDE_REASONING.matcher(call.model()).matches();
    }

    private boolean alwaysReasons() {
        return ALWAYS_REASONING.matcher(call.model()).matches();
    }

    private boolean isOpenAi() {
        return host.equals("api.openai.com") || host.endsWith(".api.openai.com") || host.endsWith(".openai.azure.com");
    }

    private boolean isGroq() {
        return isProvider("groq") || host.equals("api.groq.com");
    }

    private boolean isProvider(String name) {
        return call.connection().provider().equalsIgnoreCase(name);
    }
}
