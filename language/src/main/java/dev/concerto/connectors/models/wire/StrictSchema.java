package dev.concerto.connectors.models.wire;

import dev.concerto.text.Json;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Rewrites a schema for a provider's strict mode. It may drop constraints, since the runtime validates the answer. */
final class StrictSchema {
    private static final int MAX_DEPTH = 10;
    private static final int MAX_PROPERTIES = 5_000;
    private static final int MAX_ENUM_VALUES = 1_000;
    private static final int MAX_CHARACTERS = 120_000;
    private static final List<String> UNSUPPORTED =
            List.of("allOf", "not", "if", "prefixItems", "patternProperties", "dependentSchemas", "definitions");

    private final SchemaRules rules;
    private boolean possible = true;
    private int properties;
    private int optionalProperties;
    private int unions;
    private int enumValues;
    private long characters;

    private StrictSchema(SchemaRules rules) {
        this.rules = rules;
    }

    /** The strict form, or null where there is none, as for maps, tuples and values of any type. */
    static @Nullable JsonNode rewrite(JsonNode schema, SchemaRules rules) {
        var rewriter = new StrictSchema(rules);
        ObjectNode strict = rewriter.convert(schema, 1);
        for (var definition : schema.path("$defs").properties()) {
            rewriter.characters += definition.getKey().length();
            strict.withObjectProperty("$defs").set(definition.getKey(), rewriter.convert(definition.getValue(), 1));
        }
        return rewriter.fits() ? strict : null;
    }

    private boolean fits() {
        return possible
                && rules.allows(optionalProperties, unions)
                && properties <= MAX_PROPERTIES
                && enumValues <= MAX_ENUM_VALUES
                && characters <= MAX_CHARACTERS;
    }

    private ObjectNode convert(JsonNode schema, int depth) {
        ObjectNode strict = Json.object();
        String reference = Json.text(schema, "$ref");
        if (reference != null) {
            possible &= rules.allowsRecursion() && reference.matches("#(/\\$defs/[^/]+)?");
            return strict.put("$ref", reference);
        }
        possible &= UNSUPPORTED.stream().noneMatch(schema::has);
        rules.keptKeywords().stream().filter(schema::has).forEach(keyword -> strict.set(keyword, schema.path(keyword)));
        countValues(schema);
        for (JsonNode choice : schema.path(schema.has("oneOf") ? "oneOf" : "anyOf")) {
            strict.withArrayProperty("anyOf").add(convert(choice, depth));
        }
        if (strict.has("anyOf") || strict.path("type").isArray()) {
            unions++;
        }
        if (hasType(schema, "object")) {
            closeObject(schema, strict, depth);
        }
        if (hasType(schema, "array")) {
            strict.set("items", convert(schema.path("items"), depth + 1));
        }
        if (!strict.has("type") && !strict.has("anyOf")) {
            possible &= schema.path("const").isString()
                    || (schema.has("enum") && schema.path("enum").valueStream().allMatch(JsonNode::isString));
            strict.put("type", "string");
        }
        return strict;
    }

    private void countValues(JsonNode schema) {
        enumValues += schema.path("enum").size();
        schema.path("enum").forEach(value -> characters += Json.write(value).length());
        characters += Json.text(schema, "const", "").length();
    }

    private void closeObject(JsonNode schema, ObjectNode strict, int depth) {
        JsonNode additional = schema.path("additionalProperties");
        boolean closed = additional.isBoolean() && !additional.booleanValue();
        possible &= depth <= MAX_DEPTH && (closed || (additional.isMissingNode() && schema.has("properties")));
        ObjectNode fields = strict.putObject("properties");
        ArrayNode required = strict.putArray("required");
        for (var property : schema.path("properties").properties()) {
            String name = property.getKey();
            properties++;
            characters += name.length();
            ObjectNode field = convert(property.getValue(), depth + 1);
            boolean optional = !holds(schema.path("required"), name);
            if (optional && rules.allowsOptionalProperties()) {
                fields.set(name, field);
                optionalProperties++;
            } else {
                fields.set(name, optional ? nullable(field) : field);
                required.add(name);
            }
        }
        strict.put("additionalProperties", false);
    }

    private static ObjectNode nullable(ObjectNode schema) {
        if (hasType(schema, "null") || schema.path("anyOf").valueStream().anyMatch(choice -> hasType(choice, "null"))) {
            return schema;
        }
        ObjectNode either = Json.object();
        either.putArray("anyOf").add(schema).addObject().put("type", "null");
        return either;
    }

    private static boolean hasType(JsonNode schema, String type) {
        return type.equals(Json.text(schema, "type")) || holds(schema.path("type"), type);
    }

    private static boolean holds(JsonNode array, String text) {
        return array.valueStream()
                .anyMatch(item -> item.isString() && item.stringValue().equals(text));
    }
}
