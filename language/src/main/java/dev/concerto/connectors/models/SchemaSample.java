package dev.concerto.connectors.models;

import dev.concerto.host.messages.ModelCall;
import dev.concerto.text.Json;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Builds the offline model's value for a schema. Java's null stands for a value that would recurse for ever. */
final class SchemaSample {
    private final JsonNode root;
    private final Set<String> entered = new HashSet<>(Set.of("#"));

    private SchemaSample(JsonNode root) {
        this.root = root;
    }

    static JsonNode of(ModelCall.Output output) {
        JsonNode value = new SchemaSample(output.schema()).sample(output.schema(), output.name());
        return value == null ? Json.NODES.nullNode() : value;
    }

    private @Nullable JsonNode sample(JsonNode schema, String field) {
        String reference = Json.text(schema, "$ref");
        if (reference != null) {
            return follow(reference, field);
        }
        if (schema.has("const")) {
            return schema.path("const");
        }
        if (!schema.path("enum").isEmpty()) {
            return schema.path("enum").path(0);
        }
        JsonNode choices = schema.path(schema.has("oneOf") ? "oneOf" : "anyOf");
        if (!choices.isEmpty()) {
            return firstOf(choices.valueStream().toList(), field);
        }
        if (schema instanceof ObjectNode object && schema.path("type").isArray()) {
            return firstOf(
                    schema.path("type")
                            .valueStream()
                            .<JsonNode>map(type -> object.deepCopy().set("type", type))
                            .toList(),
                    field);
        }
        return switch (Json.text(schema, "type", schema.has("properties") ? "object" : "string")) {
            case "object" -> object(schema);
            case "array" -> array(schema, field);
            case "integer" -> Json.NODES.numberNode(0L);
            case "number" -> Json.NODES.numberNode(0.0);
            case "boolean" -> Json.NODES.booleanNode(false);
            case "null" -> Json.NODES.nullNode();
            default -> Json.NODES.stringNode("[mock " + field + "]");
        };
    }

    private @Nullable JsonNode follow(String reference, String field) {
        if (!reference.startsWith("#/") || !entered.add(reference)) {
            return null;
        }
        JsonNode value = sample(root.at(reference.substring(1)), field);
        entered.remove(reference);
        return value;
    }

    private @Nullable JsonNode firstOf(List<JsonNode> choices, String field) {
        JsonNode fallback = null;
        for (JsonNode choice : choices) {
            JsonNode value = sample(choice, field);
            if (value != null) {
                if (!value.isNull()) {
                    return value;
                }
                fallback = value;
            }
        }
        return fallback;
    }

    private @Nullable JsonNode object(JsonNode schema) {
        ObjectNode object = Json.object();
        for (var property : schema.path("properties").properties()) {
            JsonNode value = sample(property.getValue(), property.getKey());
            if (value != null) {
                object.set(property.getKey(), value);
            } else if (schema.path("required")
                    .valueStream()
                    .anyMatch(Json.NODES.stringNode(property.getKey())::equals)) {
                return null;
            }
        }
        return object;
    }

    private @Nullable JsonNode array(JsonNode schema, String field) {
        ArrayNode array = Json.array();
        boolean tuple = schema.has("prefixItems");
        for (JsonNode itemSchema : tuple ? schema.path("prefixItems") : List.of(schema.path("items"))) {
            JsonNode item = sample(itemSchema, field + " item");
            if (item == null) {
                return tuple ? null : array;
            }
            array.add(item);
        }
        return array;
    }
}
