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

    /** {@code position} is the turn's index in its conversation, which keeps generated ids unique across turns. */
    public TurnToolCalls(int position) {
        this.position = position;
    }

    /** Replaces a blank or repeated id and empty arguments, and gives the call as it was stored. */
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

    /**
     * Replaces invalid JSON by {@code {}}. Some servers parse the history, and reject the whole request for one bad
     * call.
     */
    public static String wellFormed(String arguments) {
        return isObject(arguments) ? arguments : "{}";
    }

    /** Prefixes a failed tool's result with "Error:", for the APIs that have no error flag. */
    public static String markedText(Part.ToolResult result) {
        boolean needsMark =
                result.isError() && !SAYS_ERROR.matcher(result.text()).lookingAt();
        return needsMark ? "Error: " + result.text() : result.text();
    }
}
