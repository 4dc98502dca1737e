package dev.concerto.host;

import dev.concerto.text.Json;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Everything that one turn of a model needs. It holds the name of a key's variable, never the key.
 *
 * @param caller the name of the model in the program
 * @param model the provider's name for the model, with aliases and the default resolved
 * @param settings {@code temperature}, {@code top_p}, {@code max_tokens}, {@code stop_sequences}, {@code reasoning_effort}, where set
 * @param output the schema that the answer must have, if any
 * @param timeoutMillis the limit for each attempt, and for each silence within a stream
 */
public record ModelCall(
        String caller,
        Connection connection,
        String model,
        JsonNode settings,
        List<ChatMessage> messages,
        List<Tool> tools,
        @Nullable Output output,
        long timeoutMillis) {

    /** {@code config} has the keys of a manifest's {@code [connections.NAME]} table. */
    public record Connection(String name, JsonNode config) {
        /** Where the key of a connection without {@code api_key_env} may be. */
        public static final List<String> USUAL_KEY_VARIABLES =
                List.of("OPENAI_API_KEY", "ANTHROPIC_API_KEY", "GOOGLE_API_KEY");

        /** Older IR names no provider; the connection's own name then says it. */
        public String provider() {
            return Json.text(config, "provider", name);
        }
    }

    /** {@code name} is legal for every provider, and {@code parameters} is the JSON Schema of an object. */
    public record Tool(String name, String description, JsonNode parameters) {}

    /** Standard JSON Schema. Nested objects are written in place, and only recursive ones through {@code $defs}. */
    public record Output(String name, JsonNode schema) {}

    public ModelCall withMessages(List<ChatMessage> newMessages) {
        return new ModelCall(
                caller, connection, model, settings, List.copyOf(newMessages), tools, output, timeoutMillis);
    }
}
