package dev.concerto.runtime.schema;

import static java.util.stream.Collectors.joining;

import dev.concerto.text.Json;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.JsonValues;
import dev.concerto.values.Values;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** One way in which JSON does not fit its type, as the error that it would be alone. */
record Violation(ErrorValue error) {
    static Violation missing(JsonPath path) {
        return new Violation(at(path, "MissingField", "a required field is missing"));
    }

    static Violation wrongType(JsonPath path, String expected, JsonNode actual) {
        return new Violation(at(path, "TypeMismatch", "expected " + expected + ", but got " + Json.kindOf(actual))
                .with("expected", expected)
                .with("actual", Values.typeName(JsonValues.fromTree(actual))));
    }

    static Violation notAllowed(JsonPath path, List<JsonNode> allowed, JsonNode actual) {
        String listed = allowed.stream().map(Json::write).collect(joining(", "));
        return new Violation(at(path, "EnumViolation", "expected one of " + listed + ", but got " + Json.kindOf(actual))
                .with(
                        "allowed",
                        ArrayValue.ofStrings(
                                allowed.stream().map(Violation::bare).toList()))
                .with("actual", bare(actual)));
    }

    static Violation failed(JsonPath path, String reason) {
        return new Violation(at(path, "ValidationFailed", reason));
    }

    private static ErrorValue at(JsonPath path, String variant, String complaint) {
        String field = path.toString();
        return ErrorValue.of("SchemaError::" + variant, field.isEmpty() ? complaint : "`" + field + "`: " + complaint)
                .with("field", field);
    }

    private static String bare(JsonNode json) {
        return json.isString() ? json.stringValue() : Json.write(json);
    }
}
