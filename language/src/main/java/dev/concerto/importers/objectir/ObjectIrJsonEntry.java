package dev.concerto.importers.objectir;

import dev.concerto.importers.ImportLocation;
import dev.concerto.importers.LocatedJson;
import dev.concerto.text.Json;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** A part of the JSON form, whose keys may be in any case. */
record ObjectIrJsonEntry(JsonNode node, ImportLocation place, LocatedJson file) {
    /** The value of the first of these keys that is present. */
    ObjectIrJsonEntry get(String... keys) {
        JsonNode found = Stream.of(keys)
                .flatMap(key -> node.properties().stream()
                        .filter(entry -> entry.getKey().equalsIgnoreCase(key)))
                .map(Map.Entry::getValue)
                .filter(value -> !value.isNull())
                .findFirst()
                .orElse(Json.NODES.missingNode());
        return new ObjectIrJsonEntry(found, file.placeOf(found, place), file);
    }

    boolean exists() {
        return !node.isMissingNode();
    }

    ObjectIrJsonEntry in(String function) {
        return new ObjectIrJsonEntry(node, place.in(function), file);
    }

    String text(String... keys) {
        JsonNode value = get(keys).node;
        if (!value.isString()) {
            throw place.refuse("`" + keys[0] + "` must be a string, not " + Json.kindOf(value));
        }
        return value.stringValue();
    }

    /** Empty if the key is absent. */
    String optionalText(String... keys) {
        return get(keys).exists() ? text(keys) : "";
    }

    /** Empty if the key is absent. */
    List<ObjectIrJsonEntry> list(String... keys) {
        ObjectIrJsonEntry array = get(keys);
        if (array.exists() && !array.node.isArray()) {
            throw array.place.refuse("`" + keys[0] + "` must be an array, not " + Json.kindOf(array.node));
        }
        return array.node
                .valueStream()
                .map(item -> new ObjectIrJsonEntry(item, file.placeOf(item, array.place), file))
                .toList();
    }

    List<String> texts(String key) {
        return list(key).stream()
                .map(item -> item.node.isString() ? item.node.stringValue() : item.text("type", "name"))
                .toList();
    }

    boolean flag(String key) {
        return get(key).node.booleanValue(false);
    }
}
