package dev.concerto.connectors.models.openai;

import dev.concerto.connectors.http.ServerEvents;
import dev.concerto.connectors.models.wire.OutputSchema;
import dev.concerto.connectors.models.wire.ReplyEnvelopes;
import dev.concerto.connectors.models.wire.TurnBuilder;
import dev.concerto.connectors.models.wire.WireFault;
import dev.concerto.connectors.models.wire.WireFormat;
import dev.concerto.text.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Parses one turn of Chat Completions. A reply that is not streamed is treated as a single delta. */
final class ChatReader implements WireFormat.StreamReader {
    private static final List<String> REASONING_FIELDS = List.of("reasoning_content", "reasoning");

    private final @Nullable OutputSchema output;
    private final ChatToolCalls toolCalls;
    private final PlainChatDelta plainDeltas = new PlainChatDelta();
    private final StringBuilder content = new StringBuilder();
    private final StringBuilder refusal = new StringBuilder();
    private final Map<String, StringBuilder> reasoning = new LinkedHashMap<>();
    private final ArrayNode reasoningDetails = Json.array();
    private JsonNode usage = Json.object();
    private String model = "";
    private String finishReason = "";
    private boolean hasChoice;
    private boolean over;

    ChatReader(int position, @Nullable OutputSchema output) {
        this.toolCalls = new ChatToolCalls(position);
        this.output = output;
    }

    WireFormat.Turn readWhole(String body) throws WireFault {
        JsonNode message = readEnvelope(ReplyEnvelopes.parse(body)).path("message");
        if (!message.isObject() && !finishReason.equals("content_filter")) {
            throw WireFault.malformed("has no choices[0].message", body);
        }
        content.append(readMessage(message));
        message.path("tool_calls").forEach(toolCalls::addWhole);
        return turn();
    }

    @Override
    public String read(ServerEvents.Event event) throws WireFault {
        String plain = event.name().isEmpty() ? plainDeltas.textOf(event.data(), model) : null;
        if (plain != null) {
            hasChoice = true;
            content.append(plain);
            return plain;
        }
        over = ReplyEnvelopes.isDone(event);
        JsonNode delta = readEnvelope(ReplyEnvelopes.parse(event)).path("delta");
        delta.path("tool_calls").forEach(toolCalls::addDelta);
        String text = readMessage(delta);
        content.append(text);
        return text;
    }

    /** Records the model, usage and finish reason, and gives the first choice. */
    private JsonNode readEnvelope(JsonNode envelope) throws WireFault {
        JsonNode choice = envelope.path("choices").path(0);
        finishReason = nonEmpty(choice, "finish_reason", finishReason);
        if (ReplyEnvelopes.hasError(choice) || finishReason.equals("error")) {
            throw WireFault.reported(Json.write(choice));
        }
        hasChoice |= choice.isObject();
        model = nonEmpty(envelope, "model", model);
        if (envelope.path("usage").isObject()) {
            usage = envelope.path("usage");
        }
        return choice;
    }

    private static String nonEmpty(JsonNode node, String key, String fallback) {
        String text = Json.text(node, key, "");
        return text.isEmpty() ? fallback : text;
    }

    private String readMessage(JsonNode message) {
        refusal.append(Json.text(message, "refusal", ""));
        for (String field : REASONING_FIELDS) {
            String piece = Json.text(message, field);
            if (piece != null) {
                reasoning.computeIfAbsent(field, _ -> new StringBuilder()).append(piece);
            }
        }
        message.path("reasoning_details").forEach(reasoningDetails::add);
        if (message.path("function_call").isObject()) {
            toolCalls.addDelta(Json.object().set("function", message.path("function_call")));
        }
        var text = new StringBuilder(Json.text(message, "content", ""));
        for (JsonNode part : message.path("content")) {
            if (Json.text(part, "type", "text").equals("text")) {
                text.append(Json.text(part, "text", ""));
            }
        }
        return text.toString();
    }

    @Override
    public boolean isOver() {
        return over;
    }

    @Override
    public boolean isWhole() {
        return over || !finishReason.isEmpty();
    }

    @Override
    public WireFormat.Turn turn() throws WireFault {
        if (!hasChoice) {
            throw WireFault.malformed("has no choices", "");
        }
        long tokensIn = Json.integer(usage, "prompt_tokens", 0);
        // Gemini leaves its thinking tokens out of completion_tokens, and counts them only in total_tokens.
        long tokensOut = Math.max(
                Json.integer(usage, "completion_tokens", 0), Json.integer(usage, "total_tokens", 0) - tokensIn);
        var ending = new TurnBuilder(model, tokensIn, tokensOut);
        if (!refusal.isEmpty() || finishReason.equals("content_filter")) {
            return ending.refused(refusal.toString());
        }
        if (finishReason.equals("length")) {
            return ending.truncated(content.toString());
        }
        ChatToolCalls.Finished finished = toolCalls.finish();
        return ending.complete(content.toString(), output, finished.calls(), echo(finished.extras()));
    }

    private @Nullable JsonNode echo(ObjectNode extras) {
        ObjectNode fields = Json.object();
        reasoning.forEach((field, text) -> fields.put(field, text.toString()));
        if (!reasoningDetails.isEmpty()) {
            fields.set("reasoning_details", reasoningDetails);
        }
        if (fields.isEmpty() && extras.isEmpty()) {
            return null;
        }
        return Json.object().set(ChatHistory.ECHOED_REASONING, fields).set(ChatHistory.ECHOED_EXTRAS, extras);
    }
}
