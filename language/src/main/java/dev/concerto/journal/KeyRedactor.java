package dev.concerto.journal;

import dev.concerto.catalog.Provider;
import dev.concerto.text.Json;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Replaces API keys by markers in what is stored, and the markers by the current keys in what is read. */
public final class KeyRedactor {
    /** A shorter value is taken for a placeholder such as "none", which would also match ordinary text. */
    private static final int MIN_LENGTH = 8;

    private record Key(String secret, String marker) {}

    /** The longest first, since one key may contain another. */
    private final List<Key> keys;

    /**
     * @param variables those of the program, to which the providers' usual ones are added
     * @param nonce particular to the run, so that no model can write a marker and have a key put in its place
     */
    public KeyRedactor(Collection<String> variables, Map<String, String> environment, String nonce) {
        keys = Stream.concat(variables.stream(), Provider.keyVariables().stream())
                .distinct()
                .sorted()
                .filter(variable -> isSet(variable, environment))
                .map(variable -> new Key(environment.getOrDefault(variable, "").strip(), marker(variable, nonce)))
                .sorted(Comparator.comparingInt(key -> -key.secret().length()))
                .toList();
    }

    public static boolean isSet(String variable, Map<String, String> environment) {
        return environment.getOrDefault(variable, "").strip().length() >= MIN_LENGTH;
    }

    private static String marker(String variable, String nonce) {
        return "[key " + variable + " " + nonce + "]";
    }

    public JsonNode hide(JsonNode json) {
        return keys.isEmpty() ? json : replaceTexts(json, this::hide);
    }

    public JsonNode restore(JsonNode json) {
        return keys.isEmpty() ? json : replaceTexts(json, this::restore);
    }

    public String hide(String text) {
        String hidden = text;
        for (Key key : keys) {
            hidden = hidden.replace(key.secret(), key.marker());
        }
        return hidden;
    }

    private String restore(String text) {
        String restored = text;
        for (Key key : keys) {
            restored = restored.replace(key.marker(), key.secret());
        }
        return restored;
    }

    private static JsonNode replaceTexts(JsonNode json, UnaryOperator<String> change) {
        if (json.isObject()) {
            ObjectNode object = Json.object();
            json.properties()
                    .forEach(entry -> object.set(change.apply(entry.getKey()), replaceTexts(entry.getValue(), change)));
            return object;
        }
        if (json.isArray()) {
            ArrayNode array = Json.array();
            json.forEach(item -> array.add(replaceTexts(item, change)));
            return array;
        }
        return json.isString() ? Json.NODES.stringNode(change.apply(json.stringValue())) : json;
    }
}
