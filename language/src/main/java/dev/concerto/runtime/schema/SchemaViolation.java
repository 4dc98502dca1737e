package dev.concerto.runtime.schema;

import static java.util.stream.Collectors.joining;

import dev.concerto.library.ErrorType;
import dev.concerto.text.Json;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.Values;
import dev.concerto.values.json.JsonValues;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** One way in which JSON does not fit its type, as a SchemaError. */
record SchemaViolation(ErrorValue error) {
    static SchemaViolation missing(JsonPath path) {
        return new SchemaViolation(at(path, ErrorType.MISSING_FIELD, "a required field is missing"));
    }

    static SchemaViolation wrongType(JsonPath path, String expected, JsonNode actual) {
        return new SchemaViolation(
                at(path, ErrorType.SCHEMA_TYPE_MISMATCH, "expected " + expected + ", but got " + Json.kindOf(actual))
                        .with("expected", expected)
                        .with("actual", Values.typeName(JsonValues.fromTree(actual))));
    }

    static SchemaViolation notAllowed(JsonPath path, List<JsonNode> allowed, JsonNode actual) {
        String listed = allowed.stream().map(Json::write).collect(joining(", "));
        return new SchemaViolation(
                at(path, ErrorType.ENUM_VIOLATION, "expected one of " + listed + ", but got " + Json.kindOf(actual))
                        .with(
                                "allowed",
                                ArrayValue.ofStrings(allowed.stream()
                                        .map(SchemaViolation::bare)
                                        .toList()))
                        .with("actual", bare(actual)));
    }

    static SchemaViolation failed(JsonPath path, String reason) {
        return new SchemaViolation(at(path, ErrorType.VALIDATION_FAILED, reason));
    }

    private static ErrorValue at(JsonPath path, ErrorType type, String complaint) {
        String field = path.toString();
        return ErrorValue.of(type, field.isEmpty() ? complaint : "`" + field + "`: " + complaint)
                .with("field", field);
    }

    private static String bare(JsonNode json) {
        return json.isString() ? json.stringValue() : Json.write(json);
    }
}
