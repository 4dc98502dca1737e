package dev.concerto.connectors.models.openai;

import dev.concerto.text.JsonScanner;
import org.jspecify.annotations.Nullable;

/** Reads the commonest event of a stream, one that only adds text, without building its tree. */
final class PlainChatDelta {
    private final JsonScanner json;
    private String text = "";

    private PlainChatDelta(String event) {
        json = new JsonScanner(event);
    }

    /** Null for any other event, also for one that names another model than the events before it. */
    static @Nullable String textOf(String event, String model) {
        try {
            var delta = new PlainChatDelta(event);
            delta.readEnvelope(model);
            return delta.text.isEmpty() ? null : delta.text;
        } catch (JsonScanner.Unusual other) {
            return null;
        }
    }

    private void readEnvelope(String model) {
        for (boolean more = json.open('{', '}'); more; more = json.more('}')) {
            if (acceptKey("choices")) {
                require(text.isEmpty() && json.open('[', ']'));
                readChoice();
                require(!json.more(']'));
            } else if (acceptKey("model")) {
                require(json.acceptString(model));
            } else if (acceptKey("error") || acceptKey("type")) {
                json.word("null");
            } else {
                json.skipScalarMember();
            }
        }
        json.end();
    }

    private void readChoice() {
        for (boolean more = json.open('{', '}'); more; more = json.more('}')) {
            if (acceptKey("delta")) {
                require(text.isEmpty());
                readDelta();
            } else if (acceptKey("finish_reason") || acceptKey("error")) {
                json.word("null");
            } else {
                json.skipScalarMember();
            }
        }
    }

    private void readDelta() {
        for (boolean more = json.open('{', '}'); more; more = json.more('}')) {
            if (acceptKey("content")) {
                text = json.string();
            } else if (acceptKey("role")) {
                require(json.acceptString("assistant"));
            } else {
                throw new JsonScanner.Unusual();
            }
        }
    }

    private boolean acceptKey(String key) {
        boolean found = json.acceptString(key);
        if (found) {
            json.colon();
        }
        return found;
    }

    private static void require(boolean plain) {
        if (!plain) {
            throw new JsonScanner.Unusual();
        }
    }
}
