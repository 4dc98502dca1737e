package dev.concerto.runtime.schema;

import dev.concerto.text.Json;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The keywords of a schema that do not affect the decoded value: annotations, and constraints such as {@code minimum}.
 */
final class SchemaKeywords {
    private static final Set<String> NOTES = Set.of("description", "format", "examples");
    private static final Set<String> NUMBERS = Set.of(
            "minimum",
            "maximum",
            "exclusiveMinimum",
            "exclusiveMaximum",
            "multipleOf",
            "minLength",
            "maxLength",
            "minItems",
            "maxItems",
            "minContains",
            "maxContains",
            "minProperties",
            "maxProperties");
    private static final Set<String> OTHER_VALUES = Set.of("pattern", "uniqueItems", "required", "dependentRequired");
    private static final Set<String> ONE_SCHEMA = Set.of("not", "if", "then", "else", "contains", "propertyNames");
    private static final Set<String> MANY_SCHEMAS =
            Set.of("allOf", "anyOf", "oneOf", "patternProperties", "dependentSchemas");

    private final ObjectNode values = Json.object();

    /** The forms of subschemas in the keywords' values, which may use Concerto's type names too. */
    private final IdentityHashMap<JsonNode, TypeForm> parts = new IdentityHashMap<>();

    private volatile @Nullable StandardValidator validator;

    /** Collects the known keywords of a schema, except those in {@code decoded}, which the form already checks. */
    SchemaKeywords(JsonNode schema, Set<String> decoded, Function<JsonNode, TypeForm> reader) {
        for (var member : schema.properties()) {
            if (!decoded.contains(member.getKey())) {
                add(member.getKey(), member.getValue(), reader);
            }
        }
    }

    private void add(String keyword, JsonNode value, Function<JsonNode, TypeForm> reader) {
        if (ONE_SCHEMA.contains(keyword)) {
            parts.put(value, reader.apply(value));
        } else if (MANY_SCHEMAS.contains(keyword)) {
            SchemaReader.require(
                    keyword.endsWith("Of") ? value.isArray() : value.isObject(), keyword, "hold schemas", value);
            value.forEach(part -> parts.put(part, reader.apply(part)));
        } else if (NUMBERS.contains(keyword)) {
            SchemaReader.require(value.isNumber(), keyword, "be a number", value);
        } else if (keyword.equals("pattern")) {
            SchemaReader.require(
                    value.isString() && isRegex(value.stringValue()), keyword, "be a regular expression", value);
        } else if (!NOTES.contains(keyword) && !OTHER_VALUES.contains(keyword)) {
            return;
        }
        values.set(keyword, value);
    }

    private static boolean isRegex(String text) {
        try {
            Pattern.compile(text);
            return true;
        } catch (IllegalArgumentException malformed) {
            return false;
        }
    }

    boolean hasOnlyNotes() {
        return NOTES.containsAll(values.propertyNames());
    }

    boolean isEmpty() {
        return values.isEmpty();
    }

    /** The subschemas that apply to this value itself, rather than to a field or an element. */
    Stream<TypeForm> partsOnSameValue() {
        return Stream.concat(
                        Stream.of("not", "if", "then", "else").map(values::path),
                        Stream.of("allOf", "anyOf", "oneOf", "dependentSchemas")
                                .flatMap(keyword -> values.path(keyword).valueStream()))
                .map(parts::get)
                .filter(Objects::nonNull);
    }

    void writeTo(ObjectNode schema, Function<TypeForm, JsonNode> writer) {
        values.properties().forEach(member -> schema.set(member.getKey(), standard(member.getValue(), writer)));
    }

    private JsonNode standard(JsonNode value, Function<TypeForm, JsonNode> writer) {
        TypeForm part = value.isObject() ? parts.get(value) : null;
        if (part != null) {
            return writer.apply(part);
        }
        if (value.isArray()) {
            return Json.array()
                    .addAll(value.valueStream()
                            .map(item -> standard(item, writer))
                            .toList());
        }
        ObjectNode copy = Json.object();
        value.properties().forEach(member -> copy.set(member.getKey(), standard(member.getValue(), writer)));
        return value.isObject() ? copy : value;
    }

    /** The validator's library is loaded only when a constraint is first checked. */
    List<SchemaViolation> check(JsonNode json, JsonPath path) {
        if (hasOnlyNotes()) {
            return List.of();
        }
        StandardValidator known = validator;
        if (known == null) {
            known = new StandardValidator(SchemaWriter.write(new TypeForm.Refined(TypeForm.ANYTHING, this)));
            validator = known;
        }
        return known.check(json, path);
    }
}
