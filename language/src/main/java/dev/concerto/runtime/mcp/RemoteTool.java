package dev.concerto.runtime.mcp;

import dev.concerto.text.Json;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A tool as its server describes it. */
record RemoteTool(String name, String description, JsonNode parameters) {
    static RemoteTool of(JsonNode listed) {
        // Providers refuse a function whose schema lacks either keyword.
        ObjectNode parameters = Json.object().put("type", "object").set("properties", Json.object());
        if (listed.path("inputSchema") instanceof ObjectNode given) {
            parameters.setAll(given);
        }
        return new RemoteTool(
                Json.text(listed, "name", ""),
                Json.text(listed, "description", Json.text(listed, "title", "")),
                parameters);
    }

    private SchemaView schema() {
        return SchemaView.of(parameters);
    }

    private Collection<String> parameterNames() {
        return parameters.path("properties").propertyNames();
    }

    private String spelling(String declared) {
        return ToolNameSpellings.find(declared, parameterNames());
    }

    /**
     * How the declared parameters differ from the server's. Each item continues a sentence that starts with the
     * server's name.
     */
    List<String> differences(JsonNode declared) {
        List<String> differences = new ArrayList<>();
        List<String> undeclared = new ArrayList<>(schema().required());
        for (String parameter : declared.path("properties").propertyNames()) {
            SchemaView ours = SchemaView.of(declared).property(parameter);
            SchemaView theirs = schema().property(spelling(parameter));
            undeclared.remove(spelling(parameter));
            if (!parameterNames().contains(spelling(parameter)) && !takesAnyName()) {
                differences.add("has no parameter `" + parameter + "` in tool `" + name + "`"
                        + ToolNameSpellings.hint(parameter, parameterNames()));
            } else if (!theirs.accepts(ours)) {
                differences.add("takes " + theirs.shown() + " for `" + parameter + "` of tool `" + name
                        + "`, not the declared " + ours.shown());
            }
        }
        undeclared.forEach(parameter -> differences.add(
                "requires the parameter `" + parameter + "` of tool `" + name + "`, which is not declared"));
        return differences;
    }

    private boolean takesAnyName() {
        JsonNode others = parameters.path("additionalProperties");
        return others.isObject() || (others.isBoolean() && others.booleanValue());
    }

    /** Declared parameters, with the server's description for each that has none. */
    JsonNode withDescriptions(JsonNode declared) {
        JsonNode described = declared.deepCopy();
        for (var parameter : described.path("properties").properties()) {
            String text = Json.text(parameters.path("properties").path(spelling(parameter.getKey())), "description");
            if (text != null && parameter.getValue() instanceof ObjectNode schema && !schema.has("description")) {
                schema.put("description", text);
            }
        }
        return described;
    }

    /**
     * Renames the arguments to the server's spellings. An optional one that is None is omitted, so the server's default
     * applies.
     */
    JsonNode respelt(JsonNode arguments) {
        ObjectNode respelt = Json.object();
        for (var argument : arguments.properties()) {
            String parameter = spelling(argument.getKey());
            if (!argument.getValue().isNull() || schema().required().contains(parameter)) {
                respelt.set(parameter, argument.getValue());
            }
        }
        return respelt;
    }

    /** Drops null members: structs and models write null for an omitted member, which most servers reject. */
    JsonNode withoutNulls(JsonNode arguments) {
        JsonNode copy = arguments.deepCopy();
        dropNulls(copy, schema());
        return copy;
    }

    private static void dropNulls(JsonNode value, SchemaView schema) {
        if (value instanceof ObjectNode object) {
            for (String member : List.copyOf(object.propertyNames())) {
                if (!object.path(member).isNull()) {
                    dropNulls(object.path(member), schema.property(member));
                } else if (schema.property(member).refusesNull()
                        && !schema.required().contains(member)) {
                    object.remove(member);
                }
            }
        } else if (value.isArray()) {
            value.forEach(element -> dropNulls(element, schema.items()));
        }
    }
}
