package dev.concerto.connectors.models;

import dev.concerto.host.ModelCall;
import java.util.Locale;

/** What a connection may leave unsaid. An empty URL, variable or model means that there is no usual one. */
enum Provider {
    OPENAI("https://api.openai.com/v1", "OPENAI_API_KEY", "gpt-4o-mini"),
    ANTHROPIC("https://api.anthropic.com/v1", "ANTHROPIC_API_KEY", "claude-sonnet-5-5"),
    GOOGLE("https://generativelanguage.googleapis.com/v1beta/openai", "GOOGLE_API_KEY", ""),
    OLLAMA("http://localhost:11434/v1", "", ""),
    OTHER("", "", "");

    private final String usualUrl;
    private final String usualVariable;
    private final String usualModel;

    Provider(String usualUrl, String usualVariable, String usualModel) {
        this.usualUrl = usualUrl;
        this.usualVariable = usualVariable;
        this.usualModel = usualModel;
    }

    static Provider of(ModelCall.Connection connection) {
        return switch (connection.provider().toLowerCase(Locale.ROOT)) {
            case "openai" -> OPENAI;
            case "anthropic" -> ANTHROPIC;
            case "google", "gemini" -> GOOGLE;
            case "ollama" -> OLLAMA;
            default -> OTHER;
        };
    }

    String usualModel() {
        return usualModel;
    }

    String usualUrl() {
        return usualUrl;
    }

    String usualVariable() {
        return usualVariable;
    }
}
