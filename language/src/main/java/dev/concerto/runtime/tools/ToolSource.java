package dev.concerto.runtime.tools;

import dev.concerto.runtime.schema.SchemaMismatch;
import dev.concerto.values.Thrown;
import java.util.List;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;

/** Something that a model can be given under {@code tools}. */
public interface ToolSource {
    /**
     * One function that a model may call.
     *
     * @param run takes the model's arguments; it gives a value or an Err, and may throw {@link SchemaMismatch} or {@link Thrown}
     */
    record Offer(String tool, String method, String description, JsonNode parameters, Function<JsonNode, Object> run) {}

    List<Offer> offers();
}
