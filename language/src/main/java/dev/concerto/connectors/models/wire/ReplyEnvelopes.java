package dev.concerto.connectors.models.wire;

import dev.concerto.connectors.http.ServerEvents;
import dev.concerto.text.InvalidJson;
import dev.concerto.text.Json;
import tools.jackson.databind.JsonNode;

/** Parses the JSON of a reply or an event, and detects an error that came with status 200. */
public final class ReplyEnvelopes {
    private ReplyEnvelopes() {}

    public static JsonNode parse(String text) throws WireFault {
        JsonNode envelope;
        try {
            envelope = Json.parse(text);
        } catch (InvalidJson e) {
            throw WireFault.malformed("is not JSON", text);
        }
        if (hasError(envelope) || hasError(envelope.path(0)) || isType(envelope, "error")) {
            throw WireFault.reported(text);
        }
        return envelope;
    }

    /** An event that carries nothing reads as an empty object. */
    public static JsonNode parse(ServerEvents.Event event) throws WireFault {
        if (event.name().equals("error")) {
            throw WireFault.reported(event.data());
        }
        boolean isEmpty = event.data().isBlank() || event.name().equals("ping") || isDone(event);
        return isEmpty ? Json.object() : parse(event.data());
    }

    public static boolean isDone(ServerEvents.Event event) {
        return event.data().strip().equals("[DONE]");
    }

    public static boolean hasError(JsonNode node) {
        return node.path("error").isObject() || !Json.text(node, "error", "").isEmpty();
    }

    public static boolean isType(JsonNode node, String type) {
        return type.equals(Json.text(node, "type"));
    }
}
