package dev.concerto.connectors.models.openai;

import dev.concerto.connectors.http.ServerEvents;
import dev.concerto.connectors.models.wire.OutputSchema;
import dev.concerto.connectors.models.wire.ReplyEnvelopes;
import dev.concerto.connectors.models.wire.TurnBuilder;
import dev.concerto.connectors.models.wire.TurnToolCalls;
import dev.concerto.connectors.models.wire.WireFault;
import dev.concerto.connectors.models.wire.WireFormat;
import dev.concerto.text.Json;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Parses one turn of the Responses API. A stream's last event repeats the whole response. */
final class ResponsesReader implements WireFormat.StreamReader {
    private final int position;
    private final @Nullable OutputSchema output;
    private final ArrayNode streamedItems = Json.array();
    private JsonNode response = Json.object();
    private boolean over;

    ResponsesReader(int position, @Nullable OutputSchema output) {
        this.position = position;
        this.output = output;
    }

    WireFormat.Turn readWhole(String body) throws WireFault {
        response = ReplyEnvelopes.parse(body);
        if (!response.path("output").isArray()) {
            throw WireFault.malformed("has no output", body);
        }
        return turn();
    }

    @Override
    public String read(ServerEvents.Event event) throws WireFault {
        JsonNode data = ReplyEnvelopes.parse(event);
        switch (Json.text(data, "type", event.name())) {
            case "response.output_text.delta" -> {
                return Json.text(data, "delta", "");
            }
            case "response.output_item.done" -> streamedItems.add(data.path("item"));
            case "response.failed" -> throw WireFault.reported(Json.write(data.path("response")));
            case "response.completed", "response.incomplete" -> {
                response = data.path("response");
                over = true;
            }
            default -> {}
        }
        return "";
    }

    @Override
    public boolean isOver() {
        return over;
    }

    @Override
    public boolean isWhole() {
        return over;
    }

    @Override
    public WireFormat.Turn turn() throws WireFault {
        JsonNode usage = response.path("usage");
        var ending = new TurnBuilder(
                Json.text(response, "model", ""),
                Json.integer(usage, "input_tokens", 0),
                Json.integer(usage, "output_tokens", 0));
        // Some servers leave the items out of the last event.
        JsonNode items = response.path("output").isEmpty() ? streamedItems : response.path("output");
        String refusal = joined(items, "refusal", "refusal");
        if (!refusal.isEmpty() || "content_filter".equals(Json.text(response.path("incomplete_details"), "reason"))) {
            return ending.refused(refusal);
        }
        String text = joined(items, "output_text", "text");
        return switch (Json.text(response, "status", "completed")) {
            case "completed" -> complete(ending, text, items);
            case "incomplete" -> ending.truncated(text);
            default -> throw WireFault.malformed("is not finished", Json.text(response, "status", ""));
        };
    }

    private String joined(JsonNode items, String partType, String field) {
        return items.valueStream()
                .filter(item -> ReplyEnvelopes.isType(item, "message"))
                .filter(item -> output == null || !"commentary".equals(Json.text(item, "phase")))
                .flatMap(item -> item.path("content").valueStream())
                .filter(part -> ReplyEnvelopes.isType(part, partType))
                .map(part -> Json.text(part, field, ""))
                .collect(Collectors.joining());
    }

    private WireFormat.Turn complete(TurnBuilder ending, String text, JsonNode items) throws WireFault {
        var calls = new TurnToolCalls(position);
        for (JsonNode item : items) {
            if (item instanceof ObjectNode call && ReplyEnvelopes.isType(call, "function_call")) {
                call.setAll(ResponsesHistory.functionCall(calls.add(
                        Json.text(call, "call_id", ""),
                        Json.text(call, "name", ""),
                        TurnToolCalls.argumentText(call.path("arguments")))));
            }
        }
        boolean canEcho = !items.isEmpty() && items.valueStream().noneMatch(ResponsesReader::needsStorage);
        return ending.complete(
                text, output, calls, canEcho ? Json.object().set(ResponsesHistory.ECHOED_ITEMS, items) : null);
    }

    /** A reasoning item with only an id refers to server-side storage, which is off, so its turn cannot be echoed. */
    private static boolean needsStorage(JsonNode item) {
        return ReplyEnvelopes.isType(item, "reasoning")
                && !item.hasNonNull("encrypted_content")
                && item.path("content").isEmpty();
    }
}
