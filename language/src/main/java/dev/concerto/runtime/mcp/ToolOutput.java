package dev.concerto.runtime.mcp;

import dev.concerto.runtime.schema.ProgramDefinitions;
import dev.concerto.runtime.schema.SchemaMismatch;
import dev.concerto.text.InvalidJson;
import dev.concerto.text.Json;
import dev.concerto.text.TypeRef;
import dev.concerto.values.Nil;
import dev.concerto.values.Text;
import dev.concerto.values.json.JsonValues;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** What a server answered to a call: blocks of content, structured content, or both. */
record ToolOutput(JsonNode result) {
    boolean isError() {
        return result.path("isError").asBoolean(false);
    }

    private JsonNode structured() {
        return result.path("structuredContent");
    }

    private List<String> blocks() {
        return result.path("content").valueStream().map(ToolOutput::textOf).toList();
    }

    String text() {
        String text = String.join("\n", blocks());
        if (!text.isEmpty() || Json.isAbsent(structured())) {
            return text;
        }
        return structured().isString() ? structured().stringValue() : Json.write(structured());
    }

    /** A block that is not text becomes a placeholder, so that it is not dropped silently. */
    private static String textOf(JsonNode block) {
        JsonNode content = block.has("resource") ? block.path("resource") : block;
        String detail = Json.text(content, "uri", Json.text(content, "mimeType", ""));
        return Json.text(content, "text", "[" + Json.text(block, "type", "content") + ": " + detail + "]");
    }

    /** Tries each interpretation of the output. If none fits, throws the {@link SchemaMismatch} of the likeliest. */
    Object as(TypeRef type, ProgramDefinitions program) {
        return switch (type.name()) {
            case "Nil" -> Nil.VALUE;
            case "String" -> Text.of(text());
            case "Any" -> Json.isAbsent(structured()) ? Text.of(text()) : JsonValues.fromTree(structured());
            default -> firstThatFits(type, program);
        };
    }

    private Object firstThatFits(TypeRef type, ProgramDefinitions program) {
        List<SchemaMismatch> mismatches = new ArrayList<>();
        for (JsonNode reading : readings()) {
            try {
                return program.decode(reading, type);
            } catch (SchemaMismatch e) {
                mismatches.add(e);
            }
        }
        throw mismatches.getFirst();
    }

    private List<JsonNode> readings() {
        if (!Json.isAbsent(structured())) {
            // Older MCP revisions allow only an object here, so servers wrap other values in a one-member object.
            return structured().isObject() && structured().size() == 1
                    ? List.of(structured(), structured().values().iterator().next())
                    : List.of(structured());
        }
        List<String> blocks = blocks();
        if (blocks.isEmpty()) {
            return List.of(Json.NODES.nullNode(), Json.array());
        }
        // Python's SDK sends a list as one block for each element. Text that reads as JSON may still be meant as text.
        JsonNode elements =
                Json.array().addAll(blocks.stream().map(ToolOutput::jsonOrText).toList());
        JsonNode whole = jsonOrText(text());
        JsonNode plain = Json.NODES.stringNode(text());
        return whole.isArray() ? List.of(whole, plain) : List.of(whole, plain, elements, Json.strings(blocks));
    }

    private static JsonNode jsonOrText(String text) {
        try {
            return Json.parse(text);
        } catch (InvalidJson e) {
            return Json.NODES.stringNode(text);
        }
    }
}
