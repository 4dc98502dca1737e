package dev.concerto.connectors.models.anthropic;

import dev.concerto.connectors.http.ServerEvents;
import dev.concerto.connectors.models.wire.OutputSchema;
import dev.concerto.connectors.models.wire.ReplyEnvelopes;
import dev.concerto.connectors.models.wire.TurnBuilder;
import dev.concerto.connectors.models.wire.TurnToolCalls;
import dev.concerto.connectors.models.wire.WireFault;
import dev.concerto.connectors.models.wire.WireFormat;
import dev.concerto.host.messages.ModelCall;
import dev.concerto.text.Json;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Parses one turn of Anthropic's Messages API, and appends it to what came before a {@code pause_turn}. */
final class AnthropicReader implements WireFormat.StreamReader {
    private static final int MAX_PAUSES = 10;

    private final ModelCall call;
    private final @Nullable OutputSchema output;
    private final AnthropicMessages.Progress before;
    private final Function<AnthropicMessages.Progress, WireFormat> continuation;
    private final Map<Long, AnthropicBlock> blocks = new TreeMap<>();
    private final Map<String, Long> usage = new HashMap<>();
    private String model = "";
    private String stopReason = "";
    private String explanation = "";
    private boolean over;

    AnthropicReader(
            ModelCall call,
            @Nullable OutputSchema output,
            AnthropicMessages.Progress before,
            Function<AnthropicMessages.Progress, WireFormat> continuation) {
        this.continuation = continuation;
        this.call = call;
        this.output = output;
        this.before = before;
    }

    WireFormat.Turn readWhole(String body) throws WireFault {
        JsonNode message = ReplyEnvelopes.parse(body);
        if (!message.path("content").isArray()) {
            throw WireFault.malformed("has no content", body);
        }
        readMessage(message);
        for (JsonNode block : message.path("content")) {
            begin(blocks.size(), block);
        }
        return turn();
    }

    @Override
    public String read(ServerEvents.Event event) throws WireFault {
        JsonNode data = ReplyEnvelopes.parse(event);
        long index = Json.integer(data, "index", 0);
        switch (Json.text(data, "type", event.name())) {
            case "message_start" -> readMessage(data.path("message"));
            case "content_block_start" -> {
                return begin(index, data.path("content_block"));
            }
            case "content_block_delta" -> {
                AnthropicBlock block = blocks.get(index);
                if (block == null) {
                    throw WireFault.malformed("adds to a block that never began", event.data());
                }
                return block.add(data.path("delta"));
            }
            case "message_delta" -> {
                readMessage(data.path("delta"));
                readUsage(data.path("usage"));
            }
            case "message_stop" -> over = true;
            default -> {}
        }
        return "";
    }

    private String begin(long index, JsonNode block) throws WireFault {
        if (!(block instanceof ObjectNode start)) {
            throw WireFault.malformed("has a content block that is no object", "");
        }
        blocks.put(index, new AnthropicBlock(start));
        return textOf(start);
    }

    private static String textOf(JsonNode block) {
        return ReplyEnvelopes.isType(block, "text") ? Json.text(block, "text", "") : "";
    }

    private void readMessage(JsonNode message) {
        model = Json.text(message, "model", model);
        stopReason = Json.text(message, "stop_reason", stopReason);
        JsonNode details = message.path("stop_details");
        explanation = Json.text(details, "explanation", Json.text(details, "category", explanation));
        readUsage(message.path("usage"));
    }

    /** Counts are cumulative, and one that is null stays as it was. */
    private void readUsage(JsonNode counts) {
        counts.propertyNames().forEach(name -> usage.put(name, Json.integer(counts, name, used(name))));
    }

    private long used(String name) {
        return usage.getOrDefault(name, 0L);
    }

    @Override
    public boolean isOver() {
        return over;
    }

    @Override
    public boolean isWhole() {
        return over || !stopReason.isEmpty();
    }

    @Override
    public WireFormat.Turn turn() throws WireFault {
        long tokensIn = used("input_tokens") + used("cache_creation_input_tokens") + used("cache_read_input_tokens");
        var ending = new TurnBuilder(model, before.tokensIn() + tokensIn, before.tokensOut() + used("output_tokens"));
        ArrayNode content = before.blocks().deepCopy();
        blocks.values().forEach(block -> content.add(block.whole()));
        String text = content.valueStream().map(AnthropicReader::textOf).collect(Collectors.joining());
        return switch (stopReason) {
            case "refusal" -> ending.refused(explanation);
            case "max_tokens", "model_context_window_exceeded" -> ending.truncated(text);
            case "pause_turn" -> paused(ending, text, content);
            default -> complete(ending, text, content);
        };
    }

    private WireFormat.Turn paused(TurnBuilder ending, String text, ArrayNode content) throws WireFault {
        if (before.pauses() == MAX_PAUSES) {
            throw WireFault.malformed("is still paused after " + MAX_PAUSES + " continuations", "");
        }
        var progress =
                new AnthropicMessages.Progress(content, ending.tokensIn(), ending.tokensOut(), before.pauses() + 1);
        return ending.paused(text, continuation.apply(progress));
    }

    private WireFormat.Turn complete(TurnBuilder ending, String text, ArrayNode content) throws WireFault {
        var calls = new TurnToolCalls(call.messages().size());
        for (JsonNode block : content) {
            if (block instanceof ObjectNode use && ReplyEnvelopes.isType(use, "tool_use")) {
                use.setAll(AnthropicHistory.toolUse(calls.add(
                        Json.text(use, "id", ""),
                        Json.text(use, "name", ""),
                        TurnToolCalls.argumentText(use.path("input")))));
            }
        }
        return ending.complete(text, output, calls, Json.object().set(AnthropicHistory.ECHOED_BLOCKS, content));
    }
}
