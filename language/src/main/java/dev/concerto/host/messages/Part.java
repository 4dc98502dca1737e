package dev.concerto.host.messages;

import tools.jackson.databind.JsonNode;

/** One part of a message. Each wire format, and the journal, encodes parts in a switch that must name every member. */
public sealed interface Part {
    record Text(String text) implements Part {}

    /** The id is never blank and never repeats within a turn. The arguments are JSON text as the model wrote it. */
    record ToolCall(String id, String name, String arguments) implements Part {}

    record ToolResult(String callId, String text, boolean isError) implements Part {}

    /**
     * A model's reasoning, with its signatures, in the provider's own form. The provider wants it back unchanged.
     *
     * @param echo an object in which each wire format has keys of its own
     */
    record Reasoning(JsonNode echo) implements Part {}
}
