package dev.concerto.connectors.models.wire;

import dev.concerto.host.messages.Part;
import dev.concerto.text.InvalidJson;
import dev.concerto.text.Json;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;

/** The tool calls of one turn, each with an id of its own. */
public final class TurnToolCalls {
    private static final Pattern SAYS_ERROR = Pattern.compile("(?i)\\W*error");

    private final int position;
    private final List<Part.ToolCall> calls = new ArrayList<>();
    private final Set<String> takenIds = new HashSet<>();
    private int madeUpIds;

    /** {@code position} is the turn's place in its conversation, which keeps made-up ids apart across turns. */
    public TurnToolCalls(int position) {
        this.position = position;
    }

    /** Gives the call as it was mended. */
    public Part.ToolCall add(String givenId, String name, String arguments) throws WireFault {
        if (name.isEmpty()) {
            throw WireFault.malformed("has a tool call without a name", arguments);
        }
        String id = givenId;
        while (id.isBlank() || !takenIds.add(id)) {
            id = "call_" + position + "_" + madeUpIds++;
        }
        calls.add(new Part.ToolCall(id, name, arguments.isBlank() ? "{}" : arguments));
        return calls.getLast();
    }

    public List<Part.ToolCall> all() {
        return List.copyOf(calls);
    }

    /** Servers give arguments as JSON text, as a value, or not at all. */
    public static String argumentText(JsonNode given) {
        if (Json.isAbsent(given)) {
            return "";
        }
        return given.isString() ? given.stringValue() : Json.write(given);
    }

    public static boolean isObject(String arguments) {
        try {
            return Json.parse(arguments).isObject();
        } catch (InvalidJson broken) {
            return false;
        }
    }

    /** Servers that parse the history reject all of it for one broken call, and the model could then never mend it. */
    public static String wellFormed(String arguments) {
        return isObject(arguments) ? arguments : "{}";
    }

    /** For the formats that have no flag for a failed tool, where the text must say it. */
    public static String markedText(Part.ToolResult result) {
        boolean needsMark =
                result.isError() && !SAYS_ERROR.matcher(result.text()).lookingAt();
        return needsMark ? "Error: " + result.text() : result.text();
    }
}
