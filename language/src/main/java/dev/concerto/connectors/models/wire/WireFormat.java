package dev.concerto.connectors.models.wire;

import dev.concerto.connectors.http.ServerEvents;
import dev.concerto.host.Reply;
import dev.concerto.host.messages.ChatMessage;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Encodes a call and decodes its reply for one API. Sending, retries and error statuses are handled elsewhere. */
public interface WireFormat {
    /** {@code path} is appended to the connection's base URL. */
    record Post(String path, Map<String, String> headers, JsonNode body) {}

    /**
     * A model's turn.
     *
     * @param model empty where the provider did not name it
     * @param continuation where the provider paused the turn, the request that goes on with it and gives all of it
     */
    record Turn(
            ChatMessage message,
            Reply.Finish finish,
            String model,
            long tokensIn,
            long tokensOut,
            @Nullable WireFormat continuation) {}

    /** Accumulates the events of one stream into a turn. */
    interface StreamReader {
        /** Takes an event, and gives the text that it adds, which may be empty. */
        String read(ServerEvents.Event event) throws WireFault;

        /** Whether the end marker has come, so that no event follows. */
        boolean isOver();

        /** Whether a finish reason has come, so that the turn is complete even if the stream ends here. */
        boolean isWhole();

        Turn turn() throws WireFault;
    }

    /** {@code key} is empty for a connection that needs none. */
    Post request(String key, boolean streaming);

    Turn readReply(String body) throws WireFault;

    StreamReader streamReader();
}
