package dev.concerto.ir;

import dev.concerto.text.BadInput;
import dev.concerto.text.Json;
import dev.concerto.text.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A JSON object of an IR file, with a description of its location for error messages. */
record IrJsonEntry(JsonNode json, String place) {
    IrJsonEntry {
        if (!json.isObject()) {
            throw new BadInput(place + ": expected an object, found " + Json.kindOf(json));
        }
    }

    BadInput refuse(String cause) {
        return new BadInput(place + ": " + cause);
    }

    private BadInput wrongType(String key, String wanted) {
        return refuse(
                has(key)
                        ? "`" + key + "` must be " + wanted + ", not " + Json.kindOf(json.path(key))
                        : "`" + key + "` is missing");
    }

    boolean has(String key) {
        return !Json.isAbsent(json.path(key));
    }

    /** Whichever of two alternative keys is present; the first if neither is. */
    String either(String key, String otherKey) {
        return !has(key) && has(otherKey) ? otherKey : key;
    }

    String name() {
        return name("name");
    }

    String name(String key) {
        if (!json.path(key).isString() || json.path(key).stringValue().isEmpty()) {
            throw wrongType(key, "a name");
        }
        return json.path(key).stringValue();
    }

    String text(String key, String fallback) {
        if (has(key) && !json.path(key).isString()) {
            throw wrongType(key, "a string");
        }
        return Json.text(json, key, fallback);
    }

    int count(String key) {
        JsonNode value = json.path(key);
        if (!value.isIntegralNumber() || value.longValue() < 0 || value.longValue() > Integer.MAX_VALUE) {
            throw wrongType(key, "a whole number from 0 to " + Integer.MAX_VALUE);
        }
        return value.intValue();
    }

    int count(String key, int fallback) {
        return has(key) ? count(key) : fallback;
    }

    SourceSpan span(String key) {
        JsonNode span = array(key);
        if ((span.size() != 2 && span.size() != 4)
                || !span.valueStream()
                        .allMatch(n -> n.isIntegralNumber() && n.canConvertToInt() && n.intValue() >= 0)) {
            throw refuse("`" + key + "` must be [line, column]");
        }
        int end = span.size() - 2;
        return new SourceSpan(
                span.get(0).intValue(),
                span.get(1).intValue(),
                span.get(end).intValue(),
                span.get(end + 1).intValue());
    }

    boolean flag(String key, boolean fallback) {
        if (has(key) && !json.path(key).isBoolean()) {
            throw wrongType(key, "true or false");
        }
        return has(key) ? json.path(key).booleanValue() : fallback;
    }

    void checkNumbers(String... keys) {
        for (String key : keys) {
            if (has(key)
                    && (!json.path(key).isNumber()
                            || json.path(key).numberValue().doubleValue() < 0)) {
                throw wrongType(key, "a number that is not negative");
            }
        }
    }

    IrJsonEntry child(String key) {
        return new IrJsonEntry(has(key) ? json.path(key) : Json.object(), place + ": `" + key + "`");
    }

    /** A copy of the object without null members and without {@code keys}. */
    ObjectNode without(String... keys) {
        ObjectNode copy = Json.object();
        json.properties().stream()
                .filter(member -> !member.getValue().isNull())
                .forEach(member -> copy.set(member.getKey(), member.getValue()));
        return copy.remove(List.of(keys));
    }

    JsonNode array(String key) {
        if (has(key) && !json.path(key).isArray()) {
            throw wrongType(key, "an array");
        }
        return json.path(key);
    }

    List<String> names(String key) {
        List<String> names = new ArrayList<>();
        for (JsonNode item : array(key)) {
            if (!item.isString()) {
                throw refuse("`" + key + "` must hold strings, not " + Json.kindOf(item));
            }
            names.add(item.stringValue());
        }
        return names;
    }

    /**
     * The objects under {@code key}. Error messages identify each by its name if it has one, and otherwise by its
     * index.
     */
    List<IrJsonEntry> entries(String key, String noun) {
        List<IrJsonEntry> entries = new ArrayList<>();
        for (JsonNode item : array(key)) {
            String name = Json.text(item, "name");
            entries.add(new IrJsonEntry(
                    item, place + ": " + noun + " " + (name == null ? entries.size() : "`" + name + "`")));
        }
        return entries;
    }

    <T> List<T> each(String key, String noun, Function<IrJsonEntry, T> reader) {
        return entries(key, noun).stream().map(reader).toList();
    }

    TypeRef type(String key, TypeRef fallback) {
        try {
            return has(key) ? type(json.path(key)) : fallback;
        } catch (BadInput e) {
            throw refuse("`" + key + "`: " + e.getMessage());
        }
    }

    private static TypeRef type(JsonNode spelling) {
        if (spelling.isString()) {
            return TypeRef.parse(spelling.stringValue());
        }
        if (!spelling.isObject() || spelling.size() != 1) {
            throw new BadInput(Json.kindOf(spelling) + " is not a type");
        }
        var only = spelling.properties().iterator().next();
        JsonNode arguments =
                only.getValue().isArray() ? only.getValue() : Json.array().add(only.getValue());
        return new TypeRef(
                TypeRef.parse(only.getKey()).name(),
                arguments.valueStream().map(IrJsonEntry::type).toList());
    }
}
