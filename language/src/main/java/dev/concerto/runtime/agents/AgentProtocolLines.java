package dev.concerto.runtime.agents;

import dev.concerto.text.InvalidJson;
import dev.concerto.text.Json;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The lines of the protocol. What is sent holds no character that any reader takes for the end of a line. */
final class AgentProtocolLines {
    private static final Pattern BREAK = Pattern.compile("\\R");

    private AgentProtocolLines() {}

    static String ofText(String text) {
        return BREAK.matcher(text).replaceAll("\\\\n");
    }

    /** JSON itself leaves the line breaks outside ASCII as they are. */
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
