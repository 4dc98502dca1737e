package dev.concerto.connectors.models.openai;

import dev.concerto.text.JsonScanner;
import org.jspecify.annotations.Nullable;

/**
 * Reads the commonest event of a stream, one that only adds text, without building its tree. Most servers send the same
 * characters around each piece of text, so an event that matches the last one there needs only its string read.
 */
final class PlainChatDelta {
    private JsonScanner json = new JsonScanner("");
    private String text = "";
    private int textStart;
    private int textEnd;
    private String beforeText = "";
    private String afterText = "";

    /** Null for any other event, also for one that names another model than the events before it. */
    @Nullable
    String textOf(String event, String model) {
        try {
            if (!readsLikeTheLast(event)) {
                json = new JsonScanner(event);
                text = "";
                readEnvelope(model);
                require(!text.isEmpty());
                beforeText = event.substring(0, textStart);
                afterText = event.substring(textEnd);
            }
            return text.isEmpty() ? null : text;
        } catch (JsonScanner.Unusual other) {
            beforeText = "";
            return null;
        }
    }

    private boolean readsLikeTheLast(String event) {
        int end = event.length() - afterText.length();
        if (beforeText.isEmpty()
                || end <= beforeText.length()
                || !event.startsWith(beforeText)
                || !event.endsWith(afterText)) {
            return false;
        }
        var middle = new JsonScanner(event.substring(beforeText.length(), end));
        text = middle.string();
        middle.end();
        return true;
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
                textStart = json.position();
                text = json.string();
                textEnd = json.position();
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
