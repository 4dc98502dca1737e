package dev.concerto.runtime.stores;

import dev.concerto.library.ErrorType;
import dev.concerto.text.Excerpts;
import dev.concerto.text.Json;
import dev.concerto.text.Numbers;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.MapValue;
import dev.concerto.values.OptionValue;
import dev.concerto.values.PromptValue;
import dev.concerto.values.QueueValue;
import dev.concerto.values.RangeValue;
import dev.concerto.values.ResultValue;
import dev.concerto.values.SetValue;
import dev.concerto.values.Shape;
import dev.concerto.values.StackValue;
import dev.concerto.values.StructValue;
import dev.concerto.values.json.JsonValues;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/** Reads what {@link StoredValueWriter} wrote. A struct gets the fields that it was stored with, whatever is declared now. */
final class StoredValueReader {
    private record Layout(String type, String variant, List<String> fields) {
        Shape shape() {
            return variant.isEmpty()
                    ? Shape.struct(type, fields)
                    : Shape.variant(type, variant, fields, fields.isEmpty() || fields.contains("_0"));
        }
    }

    private final Map<Layout, Shape> shapes = new HashMap<>();

    /** Throws {@link UnstorableValue}. */
    Object read(JsonNode json) {
        if (json.isArray()) {
            return elements(json);
        }
        return json.isObject() ? tagged(json) : JsonValues.fromTree(json);
    }

    /**
     * An object's kind is told from its set of member names. Their order is ignored, since a tool may have sorted them.
     */
    private Object tagged(JsonNode json) {
        return switch (json.propertyNames().stream().sorted().collect(Collectors.joining(" "))) {
            case "float" -> number(json);
            case "map" -> map(json);
            case "set" -> SetValue.of(elements(json, "set").stream());
            case "stack" -> new StackValue(elements(json, "stack"));
            case "queue" -> QueueValue.of(elements(json, "queue"));
            case "some" -> OptionValue.some(read(json.get("some")));
            case "none" -> OptionValue.none();
            case "ok" -> ResultValue.ok(read(json.get("ok")));
            case "err" -> ResultValue.err(read(json.get("err")));
            case "range until" -> new RangeValue(integer(json, "range"), integer(json, "until"), false);
            case "range through" -> new RangeValue(integer(json, "range"), integer(json, "through"), true);
            case "fields struct", "context fields struct" -> struct(json, text(json, "struct"), "");
            case "enum fields variant", "context enum fields variant" ->
                struct(json, text(json, "enum"), text(json, "variant"));
            case "error" -> ErrorValue.bare(errorType(json));
            case "error fields message" -> error(json);
            case "prompt settings" -> prompt(json);
            default -> throw malformed(json);
        };
    }

    private static Double number(JsonNode json) {
        Double number = Numbers.parseFloat(text(json, "float"));
        if (number == null) {
            throw malformed(json);
        }
        return number;
    }

    private ArrayValue elements(JsonNode json, String tag) {
        return elements(member(json, tag, JsonNode::isArray));
    }

    private ArrayValue elements(JsonNode array) {
        ArrayValue elements = new ArrayValue();
        for (JsonNode element : array) {
            elements.push(read(element), array.size());
        }
        return elements;
    }

    private MapValue map(JsonNode json) {
        MapValue map = new MapValue();
        for (JsonNode pair : member(json, "map", JsonNode::isArray)) {
            if (!pair.isArray() || pair.size() != 2) {
                throw malformed(json);
            }
            map.set(read(pair.get(0)), read(pair.get(1)));
        }
        return map;
    }

    private StructValue struct(JsonNode json, String type, String variant) {
        JsonNode fields = member(json, "fields", JsonNode::isObject);
        Shape shape =
                shapes.computeIfAbsent(new Layout(type, variant, List.copyOf(fields.propertyNames())), Layout::shape);
        StructValue struct =
                StructValue.of(shape, fields.valueStream().map(this::read).toArray());
        return json.has("context") ? struct.withContext(text(json, "context")) : struct;
    }

    private ErrorValue error(JsonNode json) {
        ErrorValue error = ErrorValue.of(errorType(json), text(json, "message"));
        for (var field : member(json, "fields", JsonNode::isObject).properties()) {
            error = error.with(field.getKey(), read(field.getValue()));
        }
        return error;
    }

    private static ErrorType errorType(JsonNode json) {
        ErrorType type = ErrorType.named(text(json, "error"));
        if (type == null) {
            throw malformed(json);
        }
        return type;
    }

    private static PromptValue prompt(JsonNode json) {
        PromptValue prompt = PromptValue.of(text(json, "prompt"));
        for (var setting : member(json, "settings", JsonNode::isObject).properties()) {
            prompt = prompt.with(setting.getKey(), setting.getValue());
        }
        return prompt;
    }

    private static String text(JsonNode json, String name) {
        return member(json, name, JsonNode::isString).stringValue();
    }

    private static long integer(JsonNode json, String name) {
        return member(json, name, JsonNode::isIntegralNumber).longValue();
    }

    private static JsonNode member(JsonNode json, String name, Predicate<JsonNode> isRight) {
        if (!isRight.test(json.path(name))) {
            throw malformed(json);
        }
        return json.path(name);
    }

    private static UnstorableValue malformed(JsonNode json) {
        return new UnstorableValue(Excerpts.shorten(Json.write(json), 100) + " is not the stored form of a value");
    }
}
