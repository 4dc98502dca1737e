package dev.concerto.runtime.stores;

import dev.concerto.text.Json;
import dev.concerto.text.Numbers;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.CollectionValue;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.MapValue;
import dev.concerto.values.Nil;
import dev.concerto.values.OptionValue;
import dev.concerto.values.PromptValue;
import dev.concerto.values.RangeValue;
import dev.concerto.values.ResultValue;
import dev.concerto.values.Shape;
import dev.concerto.values.StructValue;
import dev.concerto.values.Text;
import dev.concerto.values.Values;
import java.util.Locale;
import java.util.TreeMap;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Writes a value as JSON that keeps its type: every object is a tagged value. {@link StoredValueReader} reads it back.
 */
final class StoredValueWriter {
    /**
     * Keeps the JSON within {@link Json#MAX_DEPTH}: each level takes up to three JSON levels, and the file and a
     * journal add a few.
     */
    private static final int MAX_DEPTH = 300;

    private int depth;

    private StoredValueWriter() {}

    /** Throws {@link UnstorableValue}. */
    static JsonNode write(Object value) {
        return new StoredValueWriter().nested(value);
    }

    private JsonNode nested(Object value) {
        if (++depth > MAX_DEPTH) {
            throw new UnstorableValue("it nests deeper than " + MAX_DEPTH);
        }
        JsonNode json = json(value);
        depth--;
        return json;
    }

    private JsonNode json(Object value) {
        return switch (value) {
            case Text text -> Json.NODES.stringNode(text.string());
            case Long number -> Json.NODES.numberNode(number);
            case Double number when Double.isFinite(number) -> Json.NODES.numberNode(number);
            case Double number -> Json.object().put("float", Numbers.display(number));
            case Boolean flag -> Json.NODES.booleanNode(flag);
            case Nil _ -> Json.NODES.nullNode();
            case ArrayValue array -> elements(array);
            case MapValue map -> Json.object().set("map", pairs(map));
            case CollectionValue collection ->
                Json.object().set(collection.typeName().toLowerCase(Locale.ROOT), elements(collection.elements()));
            case OptionValue option -> Json.object().set(option.isSome() ? "some" : "none", nested(option.orNil()));
            case ResultValue result -> Json.object().set(result.isOk() ? "ok" : "err", nested(result.value()));
            case RangeValue range ->
                Json.object().put("range", range.start()).put(range.isInclusive() ? "through" : "until", range.end());
            case StructValue struct -> struct(struct);
            case ErrorValue error -> error(error);
            case PromptValue prompt ->
                Json.object().put("prompt", prompt.text()).set("settings", prompt.settings());
            default -> throw new UnstorableValue("a " + Values.typeName(value) + " lives only as long as its run");
        };
    }

    private ArrayNode elements(ArrayValue array) {
        ArrayNode json = Json.array();
        array.forEach(element -> json.add(nested(element)));
        return json;
    }

    private ArrayNode pairs(MapValue map) {
        ArrayNode json = Json.array();
        map.forEach((key, value) -> json.addArray().add(nested(key)).add(nested(value)));
        return json;
    }

    private ObjectNode struct(StructValue struct) {
        Shape shape = struct.shape();
        ObjectNode json = shape.variant().isEmpty()
                ? Json.object().put("struct", shape.typeName())
                : Json.object().put("enum", shape.typeName()).put("variant", shape.variant());
        ObjectNode fields = json.putObject("fields");
        for (int i = 0; i < shape.size(); i++) {
            fields.set(shape.fields().get(i), nested(struct.get(i)));
        }
        return struct.context().isEmpty() ? json : json.put("context", struct.context());
    }

    private ObjectNode error(ErrorValue error) {
        ObjectNode json = Json.object().put("error", error.type().qualifiedName());
        if (!error.isBare()) {
            ObjectNode fields = json.put("message", error.message().string()).putObject("fields");
            new TreeMap<>(error.fields()).forEach((name, value) -> fields.set(name, nested(value)));
        }
        return json;
    }
}
