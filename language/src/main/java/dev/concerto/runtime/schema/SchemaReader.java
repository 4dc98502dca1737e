package dev.concerto.runtime.schema;

import dev.concerto.ir.IrModule;
import dev.concerto.text.BadInput;
import dev.concerto.text.Json;
import dev.concerto.text.TypeRef;
import dev.concerto.values.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tools.jackson.databind.JsonNode;

/** Reads one IR schema, which is standard JSON Schema or has Concerto's type names under {@code type}. */
final class SchemaReader {
    private final IrModule.Schema declared;
    private final TypeForms types;
    private final boolean coerce;
    private final Map<String, TypeForm> references = new HashMap<>();

    SchemaReader(IrModule.Schema declared, TypeForms types) {
        this.declared = declared;
        this.types = types;
        this.coerce = declared.mode().contains("coerce");
    }

    TypeForm read() {
        return form(declared.jsonSchema(), declared.name());
    }

    static void require(boolean holds, String keyword, String demand, JsonNode value) {
        if (!holds) {
            throw new BadInput("`" + keyword + "` must " + demand + ", but is " + Json.kindOf(value));
        }
    }

    /** {@code name} names a struct here if its schema has no title. */
    private TypeForm form(JsonNode schema, String name) {
        if (schema.isMissingNode() || schema.isBoolean()) {
            return schema.asBoolean(true) ? TypeForm.ANYTHING : new TypeForm.Literals(List.of());
        }
        if (!schema.isObject()) {
            throw new BadInput("expected the schema of `" + name + "`, but found " + Json.kindOf(schema));
        }
        Set<String> decoded = new HashSet<>();
        TypeForm base = base(schema, name, decoded);
        SchemaKeywords keywords = new SchemaKeywords(schema, decoded, part -> form(part, name));
        return keywords.isEmpty() ? base : new TypeForm.Refined(base, keywords);
    }

    /** Adds to {@code decoded} each keyword that the result fully checks, so that {@link SchemaKeywords} skips it. */
    private TypeForm base(JsonNode schema, String name, Set<String> decoded) {
        if (schema.has("$ref")) {
            return reference(schema.path("$ref"));
        }
        TypeForm titled = isRoot(schema) ? null : types.declaredAs(schema);
        if (titled != null) {
            decoded.addAll(List.of("required", "anyOf", "oneOf"));
            return isNullable(schema) ? TypeForm.maybe(titled) : titled;
        }
        if (schema.has("const")) {
            return new TypeForm.Literals(List.of(schema.path("const")));
        }
        if (schema.has("enum")) {
            List<JsonNode> allowed = list(schema, "enum");
            TypeForm present = new TypeForm.Literals(
                    allowed.stream().filter(value -> !value.isNull()).toList());
            return allowed.stream().anyMatch(JsonNode::isNull) ? TypeForm.maybe(present) : present;
        }
        if (schema.has("type") || schema.has("properties") || schema.has("items") || schema.has("prefixItems")) {
            return choice(
                    "anyOf",
                    typesOf(schema).stream()
                            .map(type -> typed(type, schema, name, decoded))
                            .toList());
        }
        return combination(schema, name, decoded);
    }

    private TypeForm combination(JsonNode schema, String name, Set<String> decoded) {
        if (schema.path("allOf").size() == 1) {
            decoded.add("allOf");
            return form(list(schema, "allOf").getFirst(), name);
        }
        String keyword = schema.has("anyOf") ? "anyOf" : "oneOf";
        if (!schema.has(keyword)) {
            return TypeForm.ANYTHING;
        }
        TypeForm choice = choice(
                keyword,
                list(schema, keyword).stream().map(option -> form(option, name)).toList());
        // Decoding takes the first option that fits, so the validator must still check that only one of a oneOf does.
        if (keyword.equals("anyOf") || !(choice instanceof TypeForm.Choice)) {
            decoded.add(keyword);
        }
        return choice;
    }

    private static TypeForm choice(String keyword, List<TypeForm> options) {
        List<TypeForm> present = options.stream()
                .filter(option -> !(option instanceof TypeForm.Scalar scalar && scalar.type() == PrimitiveForm.NIL))
                .toList();
        if (present.isEmpty()) {
            return options.isEmpty() ? new TypeForm.Literals(List.of()) : options.getFirst();
        }
        TypeForm choice = present.size() == 1 ? present.getFirst() : new TypeForm.Choice(keyword, present);
        return present.size() < options.size() ? new TypeForm.Maybe(choice) : choice;
    }

    private static boolean isNullable(JsonNode schema) {
        return typesOf(schema).contains(TypeRef.NIL);
    }

    private static List<TypeRef> typesOf(JsonNode schema) {
        JsonNode type = schema.path("type");
        if (type.isMissingNode()) {
            return List.of(TypeRef.named(schema.has("properties") ? "Map" : "Array"));
        }
        List<JsonNode> names = type.isArray() ? list(schema, "type") : List.of(type);
        names.forEach(name -> require(name.isString(), "type", "be a type's name", name));
        return names.stream().map(name -> TypeRef.parse(name.stringValue())).toList();
    }

    private TypeForm typed(TypeRef type, JsonNode schema, String name, Set<String> decoded) {
        if (type.equals(TypeRef.named("Array"))) {
            String tupleKeyword = schema.path("items").isArray() ? "items" : "prefixItems";
            if (!schema.has(tupleKeyword)) {
                return new TypeForm.ArrayOf(form(schema.path("items"), name));
            }
            decoded.addAll(List.of("minItems", "maxItems"));
            return new TypeForm.TupleOf(list(schema, tupleKeyword).stream()
                    .map(element -> form(element, name))
                    .toList());
        }
        if (!type.equals(TypeRef.named("Map"))) {
            return types.of(type, coerce);
        }
        if (schema.has("properties")) {
            return struct(schema, isRoot(schema) ? name : Json.text(schema, "title", name), decoded);
        }
        JsonNode values = schema.path("additionalProperties");
        return new TypeForm.MapOf(
                TypeForm.ANYTHING,
                values.isObject() && !schema.has("patternProperties") ? form(values, name) : TypeForm.ANYTHING);
    }

    private TypeForm struct(JsonNode schema, String name, Set<String> decoded) {
        JsonNode properties = schema.path("properties");
        require(properties.isObject(), "properties", "be an object", properties);
        Set<String> required = new HashSet<>();
        for (JsonNode field : schema.has("required") ? list(schema, "required") : List.<JsonNode>of()) {
            require(field.isString(), "required", "hold names", field);
            required.add(field.stringValue());
        }
        if (properties.propertyNames().containsAll(required)) {
            decoded.add("required");
        }
        boolean partial = isRoot(schema) && declared.mode().contains("partial");
        Shape shape = types.shapeFor(name, properties.propertyNames());
        List<TypeForm.Field> fields = new ArrayList<>();
        for (String field : shape.fields()) {
            JsonNode property = properties.path(field);
            JsonNode fallback = property.get("default");
            boolean optional = partial || (!required.contains(field) && fallback == null);
            fields.add(new TypeForm.Field(field, form(property, capitalized(field)), optional, fallback, ""));
        }
        return new TypeForm.Struct(shape, fields, isRoot(schema) ? declared.validator() : "");
    }

    private TypeForm reference(JsonNode reference) {
        String pointer = reference.isString() ? reference.stringValue() : "";
        if (pointer.equals("#")) {
            return types.schema(declared);
        }
        require(pointer.startsWith("#/"), "$ref", "point into the same schema", reference);
        JsonNode target = declared.jsonSchema().at(pointer.substring(1));
        require(!target.isMissingNode(), "$ref", "point at something", reference);
        String name = pointer.substring(pointer.lastIndexOf('/') + 1);
        return references.computeIfAbsent(pointer, _ -> types.later(name, declared.name(), () -> form(target, name)));
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean isRoot(JsonNode schema) {
        return schema == declared.jsonSchema();
    }

    private static List<JsonNode> list(JsonNode schema, String keyword) {
        require(schema.path(keyword).isArray(), keyword, "be an array", schema.path(keyword));
        return schema.path(keyword).valueStream().toList();
    }

    private static String capitalized(String field) {
        return field.isEmpty() ? field : Character.toUpperCase(field.charAt(0)) + field.substring(1);
    }
}
