package dev.concerto.compiler.manifest;

import static java.util.stream.Collectors.joining;

import dev.concerto.text.Json;
import dev.concerto.text.Numbers;
import dev.concerto.text.Suggestions;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The validation rules for the kinds of value in a manifest. */
final class ValueRules {
    static final ValueRule TEXT = matching("a string", JsonNode::isString);
    static final ValueRule NAME = matching(
            "a string that is not empty",
            value -> value.isString() && !value.stringValue().isBlank());
    static final ValueRule COUNT =
            matching("a whole number above 0", value -> value.isIntegralNumber() && value.longValue() > 0);
    static final ValueRule MILLISECONDS =
            matching("a whole number of milliseconds", value -> value.isIntegralNumber() && value.longValue() >= 0);
    static final ValueRule SECONDS =
            matching("a number of seconds above 0", value -> isFinite(value) && value.doubleValue() > 0);
    static final ValueRule DOLLARS =
            matching("a number of US dollars per million tokens", value -> isFinite(value) && value.doubleValue() >= 0);

    private static final String SECRET_KEY = "api_key";

    private ValueRules() {}

    private static boolean isFinite(JsonNode value) {
        return value.isNumber() && Double.isFinite(value.doubleValue());
    }

    private static ValueRule matching(String wanted, Predicate<JsonNode> test) {
        return (value, at) -> {
            if (!test.test(value)) {
                refuse(value, at, wanted, "");
            }
        };
    }

    private static void refuse(JsonNode value, KeyPath at, String wanted, String help) {
        String found = value.isObject()
                ? "a table"
                : value.isNumber() && !isFinite(value) ? Numbers.display(value.doubleValue()) : Json.kindOf(value);
        at.error(at.asKey() + " must be " + wanted + ", not " + found, help);
    }

    static String suggestion(String word, Collection<String> known) {
        String nearest = Suggestions.nearest(word, known);
        return nearest == null ? "" : "did you mean `" + nearest + "`?";
    }

    static ValueRule oneOf(String... words) {
        List<String> choices = List.of(words);
        return (value, at) -> {
            String word = value.isString() ? value.stringValue() : "";
            if (!choices.contains(word)) {
                refuse(
                        value,
                        at,
                        choices.stream().map(Json::quote).collect(joining(" or ")),
                        suggestion(word, choices));
            }
        };
    }

    static ValueRule arrayOf(ValueRule element) {
        return (value, at) -> {
            if (value.isArray()) {
                value.forEach(item -> element.check(item, at));
            } else {
                refuse(value, at, "an array", "");
            }
        };
    }

    /** A table whose keys the user chooses. */
    static ValueRule tableOf(ValueRule member) {
        return (value, at) -> {
            if (!value.isObject()) {
                refuse(value, at, "a table", "");
            }
            for (var entry : value.properties()) {
                KeyPath key = at.child(entry.getKey());
                if (entry.getKey().equals(SECRET_KEY)) {
                    key.error(
                            "a key does not belong in " + Manifest.FILE_NAME
                                    + ", from where it would be copied into IR",
                            "put the key in an environment variable, and give that variable's name as `api_key_env`");
                } else {
                    member.check(entry.getValue(), key);
                }
            }
        };
    }

    /** A table with the keys of {@code members}, of which it must have those in {@code required}. */
    static ValueRule table(Map<String, ValueRule> members, String... required) {
        ValueRule known = tableOf((value, at) -> {
            String key = at.keys().getLast();
            ValueRule rule = members.get(key);
            if (rule == null) {
                at.warn("unknown key " + at.asKey() + Suggestions.hint(key, members.keySet()), "");
            } else {
                rule.check(value, at);
            }
        });
        return known.and((value, at) -> {
            if (value instanceof ObjectNode table) {
                table.retain(members.keySet());
                Stream.of(required).forEach(key -> require(table, at, key, ""));
            }
        });
    }

    static void require(JsonNode table, KeyPath at, String key, String help) {
        if (!table.has(key)) {
            at.error("missing required field `" + key + "` in " + at.asTable(), help);
        }
    }

    /** Accepts any value that JSON can represent. */
    static void checkData(JsonNode value, KeyPath at) {
        if (value.isObject()) {
            tableOf(ValueRules::checkData).check(value, at);
        } else if (value.isArray()) {
            value.forEach(item -> checkData(item, at));
        } else if (value.isNumber() && !isFinite(value)) {
            refuse(value, at, "a finite number", "");
        }
    }
}
