package dev.concerto.host.messages;

import dev.concerto.catalog.Provider;
import dev.concerto.text.Json;
import dev.concerto.text.TokenEstimate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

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

        /** Older IR names no provider; the connection's own name then says it. */
        public String provider() {
            return Json.text(config, "provider", name);
        }

        public Provider catalogEntry() {
            return Provider.named(provider());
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

    /** Adds the call as a journal holds it. */
    public ObjectNode addFields(ObjectNode json) {
        json.put("caller", caller).put("model", model);
        ArrayNode written = json.putArray("messages");
        messages.forEach(message -> written.add(MessageJson.write(message)));
        ArrayNode declared = json.putArray("tools");
        tools.forEach(tool -> declared.addObject()
                .put("name", tool.name())
                .put("description", tool.description())
                .set("parameters", tool.parameters()));
        if (output != null) {
            json.putObject("output").put("name", output.name()).set("schema", output.schema());
        }
        return json.set("settings", settings)
                .put("timeout", timeoutMillis)
                .put("connection", connection.name())
                .set("config", connection.config());
    }

    /** What the call is taken to use, with the longest answer that it allows, until its provider has said. */
    public long estimatedTokens() {
        long tokens = Math.clamp(Json.integer(settings, "max_tokens", 0), 0, Integer.MAX_VALUE);
        for (ChatMessage message : messages) {
            tokens += TokenEstimate.atLeastByLength(message.content());
        }
        for (Tool tool : tools) {
            tokens += TokenEstimate.atLeastByLength(tool.description() + Json.write(tool.parameters()));
        }
        return tokens;
    }
}
