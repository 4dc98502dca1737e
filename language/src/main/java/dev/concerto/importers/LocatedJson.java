package dev.concerto.importers;

import dev.concerto.ir.SourceSpan;
import dev.concerto.text.InvalidJson;
import dev.concerto.text.Json;
import java.util.IdentityHashMap;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** A parsed JSON file with the location of each object and array. */
public final class LocatedJson {
    private final IdentityHashMap<JsonNode, SourceSpan> starts = new IdentityHashMap<>();
    private final JsonNode root;

    public LocatedJson(String text, String file) {
        try {
            root = Json.read(text, this::read);
        } catch (InvalidJson e) {
            throw e.in(file);
        }
    }

    private JsonNode read(JsonParser parser) {
        var location = parser.currentTokenLocation();
        JsonNode node;
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            ObjectNode object = Json.object();
            for (String name = parser.nextName(); name != null; name = parser.nextName()) {
                parser.nextToken();
                object.set(name, read(parser));
            }
            node = object;
        } else if (parser.currentToken() == JsonToken.START_ARRAY) {
            ArrayNode array = Json.array();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                array.add(read(parser));
            }
            node = array;
        } else {
            return Json.tree(parser);
        }
        starts.put(node, new SourceSpan(Math.max(1, location.getLineNr()), Math.max(1, location.getColumnNr())));
        return node;
    }

    public JsonNode root() {
        return root;
    }

    /** The location of {@code node}, or {@code around} if it is a scalar. */
    public ImportLocation placeOf(JsonNode node, ImportLocation around) {
        return around.at(starts.get(node));
    }
}
