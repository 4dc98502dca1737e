package dev.concerto.runtime.schema;

import dev.concerto.text.Json;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Writes a form as standard JSON Schema. Nested types are inlined, and recursive ones go through {@code $defs}. */
final class SchemaWriter {
    /** Limits inlining: a chain of types that each contain the next one twice would grow exponentially. */
    private static final int MAX_IN_PLACE = 2000;

    private static final int MAX_NESTING = 50;

    private final Set<TypeForm.Named> open = new HashSet<>();
    private final Map<TypeForm.Named, String> keys = new HashMap<>();
    private final Deque<TypeForm.Named> undefined = new ArrayDeque<>();
    private int inPlace;

    private SchemaWriter() {}

    static ObjectNode write(TypeForm form) {
        SchemaWriter writer = new SchemaWriter();
        ObjectNode root = writer.schema(form);
        while (!writer.undefined.isEmpty()) {
            TypeForm.Named named = writer.undefined.remove();
            root.withObjectProperty("$defs").set(writer.keys.get(named), writer.schema(named.definition()));
        }
        return root;
    }

    private ObjectNode schema(TypeForm form) {
        return switch (form) {
            case TypeForm.Anything _ -> Json.object();
            case TypeForm.Scalar scalar -> typed(scalar.type().jsonName);
            case TypeForm.Literals(var allowed) -> literals(allowed);
            case TypeForm.Maybe(var content) -> choice("anyOf", Stream.of(schema(content), typed("null")));
            case TypeForm.Outcome(var ok, var err) ->
                choice("anyOf", Stream.of(object(List.of(required("ok", ok))), object(List.of(required("err", err)))));
            case TypeForm.ArrayOf(var element) -> typed("array").set("items", schema(element));
            case TypeForm.TupleOf(var elements) ->
                typed("array")
                        .set(
                                "prefixItems",
                                Json.array()
                                        .addAll(elements.stream()
                                                .map(this::schema)
                                                .toList()))
                        .put("minItems", elements.size())
                        .put("maxItems", elements.size());
            case TypeForm.MapOf(var _, TypeForm.Anything _) -> typed("object");
            case TypeForm.MapOf map -> typed("object").set("additionalProperties", schema(map.value()));
            case TypeForm.Struct struct -> object(struct.fields());
            case TypeForm.Variants(var variants) -> variants(variants);
            case TypeForm.Choice(var keyword, var options) ->
                choice(keyword, options.stream().map(this::schema));
            case TypeForm.Refined(var base, var keywords) -> {
                ObjectNode schema = schema(base);
                keywords.writeTo(schema, this::schema);
                yield schema;
            }
            case TypeForm.Named named -> named(named);
        };
    }

    private ObjectNode named(TypeForm.Named named) {
        if (!keys.containsKey(named) && inPlace++ < MAX_IN_PLACE && open.size() < MAX_NESTING && open.add(named)) {
            ObjectNode schema = schema(named.definition());
            open.remove(named);
            return schema;
        }
        if (!keys.containsKey(named)) {
            String key = named.name().replaceAll("\\W", "_");
            keys.put(named, keys.containsValue(key) ? key + "-" + keys.size() : key);
            undefined.add(named);
        }
        return Json.object().put("$ref", "#/$defs/" + keys.get(named));
    }

    private ObjectNode object(List<TypeForm.Field> fields) {
        ObjectNode object = typed("object");
        ObjectNode properties = object.putObject("properties");
        ArrayNode required = object.putArray("required");
        for (TypeForm.Field field : fields) {
            ObjectNode property = schema(field.form());
            if (!field.description().isEmpty()) {
                property.put("description", field.description());
            }
            if (field.fallback() != null) {
                property.set("default", field.fallback());
            }
            properties.set(field.name(), property);
            if (field.isRequired()) {
                required.add(field.name());
            }
        }
        return object;
    }

    private ObjectNode variants(List<TypeForm.Struct> variants) {
        return variants.stream().allMatch(variant -> variant.fields().isEmpty())
                ? literals(variants.stream().map(SchemaWriter::nameOf).toList())
                : choice("anyOf", variants.stream().map(this::variant));
    }

    private ObjectNode variant(TypeForm.Struct variant) {
        TypeForm.Field tag = required("variant", new TypeForm.Literals(List.of(nameOf(variant))));
        List<TypeForm> parts =
                variant.fields().stream().map(TypeForm.Field::valueForm).toList();
        if (parts.isEmpty()) {
            return object(List.of(tag));
        }
        TypeForm positional = parts.size() == 1 ? parts.getFirst() : new TypeForm.TupleOf(parts);
        return object(List.of(tag, required("data", variant.shape().isPositional() ? positional : variant)));
    }

    private static JsonNode nameOf(TypeForm.Struct variant) {
        return Json.NODES.stringNode(variant.shape().variant());
    }

    private static TypeForm.Field required(String name, TypeForm form) {
        return new TypeForm.Field(name, form, false, null, "");
    }

    private static ObjectNode literals(List<JsonNode> allowed) {
        ObjectNode schema = Stream.of(PrimitiveForm.STRING, PrimitiveForm.BOOL, PrimitiveForm.INT, PrimitiveForm.FLOAT)
                .filter(type -> allowed.stream().allMatch(value -> type.read(value) != null))
                .map(type -> typed(type.jsonName))
                .findFirst()
                .orElseGet(Json::object);
        return schema.set("enum", Json.array().addAll(allowed));
    }

    private static ObjectNode choice(String keyword, Stream<ObjectNode> options) {
        return Json.object().set(keyword, Json.array().addAll(options.toList()));
    }

    private static ObjectNode typed(String type) {
        return Json.object().put("type", type);
    }
}
