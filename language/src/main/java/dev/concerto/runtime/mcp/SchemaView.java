package dev.concerto.runtime.mcp;

import static java.util.stream.Collectors.joining;

import dev.concerto.text.Json;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * The types that a part of a JSON Schema allows. An unrecognized schema allows anything, and the server validates it.
 */
final class SchemaView {
    /** A schema may refer to itself, so both the search for alternatives and the descent into arrays are bounded. */
    private static final int MAX_STEPS = 200;

    private static final int MAX_NESTING = 8;

    private final JsonNode root;
    private final List<JsonNode> alternatives = new ArrayList<>();

    private SchemaView(JsonNode root, Stream<JsonNode> schemas) {
        this.root = root;
        Deque<JsonNode> open = new ArrayDeque<>(schemas.toList());
        for (int step = 0; step < MAX_STEPS && !open.isEmpty(); step++) {
            JsonNode schema = open.remove();
            String reference = Json.text(schema, "$ref", "");
            JsonNode options = schema.has("anyOf") ? schema.path("anyOf") : schema.path("oneOf");
            if (reference.startsWith("#/")) {
                open.add(root.at(reference.substring(1)));
            } else if (options.isArray() && !schema.has("type")) {
                options.forEach(open::add);
            } else {
                alternatives.add(schema);
            }
        }
        alternatives.addAll(open);
    }

    static SchemaView of(JsonNode root) {
        return new SchemaView(root, Stream.of(root));
    }

    SchemaView property(String name) {
        return new SchemaView(
                root, ofType("object").map(schema -> schema.path("properties").path(name)));
    }

    SchemaView items() {
        return new SchemaView(root, ofType("array").map(schema -> schema.path("items")));
    }

    List<String> required() {
        return ofType("object")
                .flatMap(schema -> strings(schema.path("required")))
                .toList();
    }

    private Stream<JsonNode> ofType(String type) {
        return alternatives.stream()
                .filter(schema -> strings(schema.path("type")).anyMatch(type::equals));
    }

    /** Empty where any type is admitted. */
    private List<String> types() {
        return alternatives.stream().allMatch(schema -> schema.has("type"))
                ? alternatives.stream()
                        .flatMap(schema -> strings(schema.path("type")))
                        .distinct()
                        .toList()
                : List.of();
    }

    private static Stream<String> strings(JsonNode oneOrMany) {
        return (oneOrMany.isArray() ? oneOrMany.valueStream() : Stream.of(oneOrMany))
                .filter(JsonNode::isString)
                .map(JsonNode::stringValue);
    }

    boolean refusesNull() {
        return !types().isEmpty() && !types().contains("null");
    }

    /** Ignores the type null, which stands for an omitted value. */
    boolean accepts(SchemaView given) {
        return accepts(given, MAX_NESTING);
    }

    private boolean accepts(SchemaView given, int depth) {
        List<String> admitted = types();
        if (admitted.isEmpty() || depth == 0) {
            return true;
        }
        return given.types().stream().allMatch(type -> switch (type) {
            case "null" -> true;
            case "integer" -> admitted.contains(type) || admitted.contains("number");
            case "array" -> admitted.contains(type) && items().accepts(given.items(), depth - 1);
            default -> admitted.contains(type);
        });
    }

    String shown() {
        return shown(MAX_NESTING);
    }

    private String shown(int depth) {
        return types().stream()
                .map(type ->
                        type.equals("array") && depth > 0 && !items().types().isEmpty()
                                ? "array of " + items().shown(depth - 1)
                                : type)
                .collect(joining(" or "));
    }
}
