package dev.concerto.connectors.models.openai;

import dev.concerto.connectors.models.wire.TurnToolCalls;
import dev.concerto.connectors.models.wire.WireFault;
import dev.concerto.text.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Assembles a turn's tool calls from their streamed deltas. */
final class ChatToolCalls {
    /** {@code extras} has each call's {@code extra_content} under its id. */
    record Finished(TurnToolCalls calls, ObjectNode extras) {}

    private static final class Draft {
        final StringBuilder arguments = new StringBuilder();
        String id = "";
        String name = "";

        @Nullable
        JsonNode extra;

        void add(JsonNode piece) {
            JsonNode function = piece.path("function");
            id = id.isBlank() ? Json.text(piece, "id", "") : id;
            name = name.isEmpty() ? Json.text(function, "name", "") : name;
            arguments.append(TurnToolCalls.argumentText(function.path("arguments")));
            if (piece.hasNonNull("extra_content")) {
                extra = piece.path("extra_content");
            }
        }

        boolean isFollowedBy(JsonNode piece) {
            String pieceId = Json.text(piece, "id", "");
            if (!pieceId.isBlank() && !id.isBlank() && !pieceId.equals(id)) {
                return true;
            }
            // Some servers send no ids. A function name after complete arguments then marks the start of the next
            // call.
            boolean named = !Json.text(piece.path("function"), "name", "").isEmpty();
            return pieceId.isBlank() && named && !name.isEmpty() && TurnToolCalls.isObject(arguments.toString());
        }
    }

    private final int position;
    private final List<Draft> drafts = new ArrayList<>();
    private final Map<Long, Draft> byIndex = new HashMap<>();
    private long lastIndex;

    ChatToolCalls(int position) {
        this.position = position;
    }

    void addWhole(JsonNode call) {
        begin().add(call);
    }

    void addDelta(JsonNode delta) {
        lastIndex = Json.integer(delta, "index", lastIndex);
        Draft draft = byIndex.get(lastIndex);
        if (draft == null || draft.isFollowedBy(delta)) {
            draft = begin();
            byIndex.put(lastIndex, draft);
        }
        draft.add(delta);
    }

    private Draft begin() {
        drafts.add(new Draft());
        return drafts.getLast();
    }

    Finished finish() throws WireFault {
        var calls = new TurnToolCalls(position);
        ObjectNode extras = Json.object();
        for (Draft draft : drafts) {
            String id =
                    calls.add(draft.id, draft.name, draft.arguments.toString()).id();
            if (draft.extra != null) {
                extras.set(id, draft.extra);
            }
        }
        return new Finished(calls, extras);
    }
}
