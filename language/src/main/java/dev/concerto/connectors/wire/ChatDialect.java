package dev.concerto.connectors.wire;

import java.util.regex.Pattern;

/** Where servers and models that speak Chat Completions differ. */
record ChatDialect(String provider, String host, String model) {
    private static final Pattern REASONING = Pattern.compile("o\\d.*|gpt-[5-9].*");
    private static final Pattern TOOLS_EXCLUDE_REASONING = Pattern.compile("gpt-(5\\.([4-9]|\\d\\d)|[6-9]).*");
    private static final Pattern ALWAYS_REASONING = Pattern.compile("gpt-6-astra.*|gpt-6\\.1-sol.*");

    boolean isOpenAi() {
        return host.equals("api.openai.com") || host.endsWith(".api.openai.com") || host.endsWith(".openai.azure.com");
    }

    boolean isReasoningModel() {
        return !provider.equals("ollama") && REASONING.matcher(model).matches();
    }

    boolean toolsNeedReasoningOff() {
        return TOOLS_EXCLUDE_REASONING.matcher(model).matches()
                && !ALWAYS_REASONING.matcher(model).matches();
    }

    /** Ollama and others ignore the newer name, and OpenAI's reasoning models reject the older one. */
    String tokenLimitField() {
        return isOpenAi() || isReasoningModel() ? "max_completion_tokens" : "max_tokens";
    }

    boolean takesReasoningBack() {
        return !isGroq();
    }

    boolean takesSchema(boolean streaming, boolean hasTools) {
        return !isGroq() || !(streaming || hasTools);
    }

    private boolean isGroq() {
        return provider.equals("groq") || host.equals("api.groq.com");
    }
}
