package dev.concerto.connectors.wire;

import dev.concerto.host.ChatMessage;
import dev.concerto.text.InvalidJson;
import dev.concerto.text.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Joins the pieces of a turn's tool calls, and gives each call an id of its own. */
final class ChatToolCalls {
    /** {@code extras} has each call's {@code extra_content} under its id. */
    record Finished(List<ChatMessage.ToolCall> calls, ObjectNode extras) {}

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
            JsonNode given = function.path("arguments");
            if (!Json.isAbsent(given)) {
                arguments.append(given.isString() ? given.stringValue() : Json.write(given));
            }
            if (piece.hasNonNull("extra_content")) {
                extra = piece.path("extra_content");
            }
        }

        boolean isFollowedBy(JsonNode piece) {
            String pieceId = Json.text(piece, "id", "");
            if (!pieceId.isBlank() && !id.isBlank() && !pieceId.equals(id)) {
                return true;
            }
            // Without ids to go by, a name after whole arguments is the only sign of another call.
            boolean named = !Json.text(piece.path("function"), "name", "").isEmpty();
            return pieceId.isBlank() && named && !name.isEmpty() && hasWholeArguments();
        }

        private boolean hasWholeArguments() {
            try {
                return Json.parse(arguments.toString()).isObject();
            } catch (InvalidJson partial) {
                return false;
            }
        }
    }

    private final int position;
    private final List<Draft> drafts = new ArrayList<>();
    private final Map<Long, Draft> byIndex = new HashMap<>();
    private long lastIndex;

    /** {@code position} is the turn's place in its conversation, which keeps made-up ids apart across turns. */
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
        List<ChatMessage.ToolCall> calls = new ArrayList<>();
        ObjectNode extras = Json.object();
        Set<String> taken = new HashSet<>();
        int madeUp = 0;
        for (Draft draft : drafts) {
            String arguments = draft.arguments.toString();
            if (draft.name.isEmpty()) {
                throw WireFault.malformed("has a tool call without a name", arguments);
            }
            String id = draft.id;
            while (id.isBlank() || !taken.add(id)) {
                id = "call_" + position + "_" + madeUp++;
            }
            calls.add(new ChatMessage.ToolCall(id, draft.name, arguments.isBlank() ? "{}" : arguments));
            if (draft.extra != null) {
                extras.set(id, draft.extra);
            }
        }
        return new Finished(List.copyOf(calls), extras);
    }
}
