package dev.concerto.journal;

import dev.concerto.text.Json;
import java.util.LinkedHashSet;
import java.util.Set;
import tools.jackson.databind.JsonNode;

/** Describes the first difference between two JSON values. */
final class JsonDifference {
    private static final int CHARACTERS_BEFORE = 40;
    private static final int CHARACTERS_AFTER = 80;

    private JsonDifference() {}

    /** Compares the text, because a model also sees the order of an object's keys. */
    static boolean exists(JsonNode recorded, JsonNode now) {
        return !textOf(recorded).equals(textOf(now));
    }

    /** The JSON path of the difference, and then the two values on a line each. */
    static String describe(JsonNode recorded, JsonNode now) {
        return describe("", recorded, now);
    }

    private static String describe(String path, JsonNode recorded, JsonNode now) {
        if (recorded.isObject() && now.isObject()) {
            Set<String> names = new LinkedHashSet<>(recorded.propertyNames());
            names.addAll(now.propertyNames());
            for (String name : names) {
                if (exists(recorded.path(name), now.path(name))) {
                    return describe(path.isEmpty() ? name : path + "." + name, recorded.path(name), now.path(name));
                }
            }
        } else if (recorded.isArray() && now.isArray()) {
            for (int i = 0; i < Math.max(recorded.size(), now.size()); i++) {
                if (exists(recorded.path(i), now.path(i))) {
                    return describe(path + "[" + i + "]", recorded.path(i), now.path(i));
                }
            }
        }
        String before = textOf(recorded);
        String after = textOf(now);
        int common = 0;
        while (common < Math.min(before.length(), after.length()) && before.charAt(common) == after.charAt(common)) {
            common++;
        }
        return (path.isEmpty() ? "" : " at " + path) + sideBySide(around(before, common), around(after, common));
    }

    static String sideBySide(String recorded, String now) {
        return "\n  recorded: " + recorded + "\n  now:      " + now;
    }

    private static String textOf(JsonNode value) {
        return value.isMissingNode() ? "nothing" : Json.write(value);
    }

    private static String around(String text, int place) {
        int from = Math.max(0, place - CHARACTERS_BEFORE);
        int to = Math.min(text.length(), place + CHARACTERS_AFTER);
        return (from > 0 ? "..." : "") + text.substring(from, to) + (to < text.length() ? "..." : "");
    }
}
