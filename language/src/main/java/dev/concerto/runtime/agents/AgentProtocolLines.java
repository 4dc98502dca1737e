package dev.concerto.runtime.agents;

import dev.concerto.text.InvalidJson;
import dev.concerto.text.Json;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Encodes and decodes the lines of the agent protocol. An outgoing line contains no Unicode line terminator. */
final class AgentProtocolLines {
    private static final Pattern BREAK = Pattern.compile("\\R");

    private AgentProtocolLines() {}

    static String ofText(String text) {
        return BREAK.matcher(text).replaceAll("\\\\n");
    }

    /** Also escapes the non-ASCII line terminators, which JSON allows unescaped. */
    static String ofJson(JsonNode message) {
        return BREAK.matcher(Json.write(message))
                .replaceAll(found -> "\\\\u%04x".formatted((int) found.group().charAt(0)));
    }

    /** The line as a JSON object; an empty one if it is anything else. */
    static ObjectNode fields(String line) {
        try {
            return Json.parse(line) instanceof ObjectNode object ? object : Json.object();
        } catch (InvalidJson e) {
            return Json.object();
        }
    }

    static String errorIn(JsonNode message) {
        return Json.text(message, "message", "the agent reported an error without a message");
    }
}
