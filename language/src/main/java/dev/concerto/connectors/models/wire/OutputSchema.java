package dev.concerto.connectors.models.wire;

import dev.concerto.host.messages.ChatMessage;
import dev.concerto.host.messages.ModelCall;
import dev.concerto.text.InvalidJson;
import dev.concerto.text.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * An answer's schema as a provider takes it: with an object at the root, and strict where it can be.
 *
 * @param stated the schema for the prompt, which keeps the constraints that strict mode lacks
 * @param sent the schema for the provider to enforce
 */
public record OutputSchema(String name, JsonNode stated, JsonNode sent, boolean strict, boolean wrapped) {
    private static final String WRAPPER_KEY = "value";
    private static final String ROOT_DEFINITION = "concerto_root";
    private static final int MAX_NAME_LENGTH = 64;
    private static final Pattern BEFORE_ANSWER = Pattern.compile("(?is)((?!\\s*[{\\[]).*</think(ing)?>)?[^{\\[]*");

    /** Null for a call that wants plain text. */
    public static @Nullable OutputSchema of(ModelCall call, SchemaRules rules) {
        ModelCall.Output output = call.output();
        if (output == null) {
            return null;
        }
        JsonNode root = withRootInPlace(output.schema());
        boolean wrapped = !Json.text(root, "type", "").equals("object") || root.has("anyOf") || root.has("oneOf");
        JsonNode stated = wrapped ? wrap(root) : root;
        JsonNode strict = StrictSchema.rewrite(stated, rules);
        return new OutputSchema(
                legalName(output.name()), stated, strict == null ? stated : strict, strict != null, wrapped);
    }

    private static String legalName(String name) {
        String legal = name.replaceAll("[^A-Za-z0-9_-]", "_");
        return legal.isEmpty() ? "output" : legal.substring(0, Math.min(legal.length(), MAX_NAME_LENGTH));
    }

    private static JsonNode withRootInPlace(JsonNode schema) {
        String reference = Json.text(schema, "$ref", "");
        if (reference.startsWith("#/$defs/") && schema.at(reference.substring(1)) instanceof ObjectNode target) {
            return target.deepCopy().set("$defs", schema.path("$defs"));
        }
        return schema;
    }

    private static JsonNode wrap(JsonNode schema) {
        ObjectNode wrapper = Json.object().put("type", "object");
        ObjectNode inner = schema instanceof ObjectNode object ? object.deepCopy() : Json.object();
        List<JsonNode> toRoot = inner.findParents("$ref").stream()
                .filter(node -> "#".equals(Json.text(node, "$ref")))
                .toList();
        toRoot.forEach(node -> ((ObjectNode) node).put("$ref", "#/$defs/" + ROOT_DEFINITION));
        if (inner.remove("$defs") instanceof ObjectNode definitions) {
            wrapper.set("$defs", definitions);
        }
        if (!toRoot.isEmpty()) {
            wrapper.withObjectProperty("$defs").set(ROOT_DEFINITION, inner);
        }
        wrapper.putObject("properties").set(WRAPPER_KEY, inner);
        wrapper.putArray("required").add(WRAPPER_KEY);
        return wrapper.put("additionalProperties", false);
    }

    /** The {@code json_schema} object of OpenAI's two APIs. */
    public ObjectNode named() {
        return Json.object().put("name", name).put("strict", strict).set("schema", sent);
    }

    /** Adds to the first system message, since many chat templates allow only one, and only in first place. */
    public List<ChatMessage> statedIn(List<ChatMessage> conversation) {
        List<ChatMessage> messages = new ArrayList<>(conversation);
        boolean hasSystem = !messages.isEmpty() && messages.getFirst().role().equals("system");
        String before = hasSystem ? messages.removeFirst().content() + "\n\n" : "";
        messages.addFirst(new ChatMessage(
                "system",
                before + "Give your final answer as JSON only, matching this JSON Schema:\n" + Json.write(stated)));
        return messages;
    }

    /**
     * Removes the {@code value} wrapper around a root that is no object, also inside a code fence or after a think
     * block.
     */
    public String unwrap(String answer) {
        Matcher before = BEFORE_ANSWER.matcher(answer);
        int end = answer.lastIndexOf('}') + 1;
        if (!wrapped || !before.lookingAt() || end <= before.end()) {
            return answer;
        }
        try {
            JsonNode wrapper = Json.parseLeniently(answer.substring(before.end(), end));
            return wrapper.size() == 1 && wrapper.has(WRAPPER_KEY) ? Json.write(wrapper.path(WRAPPER_KEY)) : answer;
        } catch (InvalidJson notWrapped) {
            return answer;
        }
    }
}
