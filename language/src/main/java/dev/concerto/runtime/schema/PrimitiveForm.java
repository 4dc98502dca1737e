package dev.concerto.runtime.schema;

import dev.concerto.text.Json;
import dev.concerto.text.Numbers;
import dev.concerto.values.Nil;
import dev.concerto.values.Text;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** The types that are one JSON token. */
enum PrimitiveForm {
    INT("Int", "integer"),
    FLOAT("Float", "number"),
    STRING("String", "string"),
    BOOL("Bool", "boolean"),
    NIL("Nil", "null");

    /** Past this, a number that was read as a float may not be the integer that was written. */
    private static final double EXACT_UP_TO = 0x1p53;

    final String typeName;
    final String jsonName;

    PrimitiveForm(String typeName, String jsonName) {
        this.typeName = typeName;
        this.jsonName = jsonName;
    }

    static @Nullable PrimitiveForm named(String typeName) {
        return Arrays.stream(values())
                .filter(type -> type.typeName.equals(typeName))
                .findFirst()
                .orElse(null);
    }

    /** Null when the JSON is of another type. */
    @Nullable
    Object read(JsonNode json) {
        return switch (this) {
            case INT ->
                json.isIntegralNumber() && json.canConvertToLong() ? (Object) json.longValue() : whole(number(json));
            case FLOAT -> finite(number(json));
            case STRING -> json.isString() ? Text.of(json.stringValue()) : null;
            case BOOL -> json.isBoolean() ? (Object) json.booleanValue() : null;
            case NIL -> json.isNull() ? Nil.VALUE : null;
        };
    }

    /** Converts JSON of another type, such as a string that holds a number. Null if it cannot. */
    @Nullable
    Object coerce(JsonNode json) {
        if (!json.isString()) {
            return this == STRING && (json.isNumber() || json.isBoolean()) ? Text.of(Json.write(json)) : null;
        }
        String text = json.stringValue().strip();
        return switch (this) {
            case INT -> {
                Long exact = Numbers.parseInt(text);
                yield exact != null ? exact : whole(Numbers.parseFloat(text));
            }
            case FLOAT -> finite(Numbers.parseFloat(text));
            case BOOL -> text.matches("(?i)true|false") ? (Object) Boolean.parseBoolean(text) : null;
            case STRING, NIL -> null;
        };
    }

    private static @Nullable Double number(JsonNode json) {
        return json.isNumber() ? json.numberValue().doubleValue() : null;
    }

    private static @Nullable Object finite(@Nullable Double number) {
        return number != null && Double.isFinite(number) ? number : null;
    }

    private static @Nullable Object whole(@Nullable Double number) {
        return number != null && number == Math.rint(number) && Math.abs(number) < EXACT_UP_TO
                ? (Object) number.longValue()
                : null;
    }
}
