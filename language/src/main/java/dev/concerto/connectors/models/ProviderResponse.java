package dev.concerto.connectors.models;

import dev.concerto.connectors.http.BodyReader;
import dev.concerto.connectors.http.HttpExchange;
import dev.concerto.connectors.http.HttpFault;
import dev.concerto.connectors.http.ResponseHandler;
import dev.concerto.connectors.http.ResponseHead;
import dev.concerto.connectors.http.ServerEvents;
import dev.concerto.connectors.http.TextBody;
import dev.concerto.connectors.models.wire.WireFault;
import dev.concerto.connectors.models.wire.WireFormat;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the response to one attempt of a call, and tells the call of its chunks and then of its turn or its failure. */
final class ProviderResponse implements ResponseHandler {
    private final ProviderCall call;
    private final WireFormat format;
    private final FailureClassifier failures;
    private final boolean wantsStream;
    private @Nullable ResponseHead refusal;
    private boolean reported;

    ProviderResponse(ProviderCall call, WireFormat format, FailureClassifier failures, boolean wantsStream) {
        this.call = call;
        this.format = format;
        this.failures = failures;
        this.wantsStream = wantsStream;
    }

    @Override
    public BodyReader onResponse(HttpExchange exchange, ResponseHead head) {
        if (!head.isSuccess()) {
            refusal = head;
            return new TextBody(head, body -> fail(failures.ofStatus(head, body)));
        }
        // Some servers ignore the request to stream, and some report an error in that way.
        if (!wantsStream || head.header("content-type").startsWith("application/json")) {
            return new TextBody(head, this::readWhole);
        }
        call.onStreamOpened(exchange);
        WireFormat.StreamReader reader = format.streamReader();
        return new ServerEvents(events -> readEvents(events, reader, exchange), () -> endStream(reader));
    }

    private void readWhole(String body) {
        try {
            call.onTurn(format.readReply(body));
        } catch (WireFault fault) {
            fail(failures.of(fault));
        }
    }

    private void readEvents(List<ServerEvents.Event> events, WireFormat.StreamReader reader, HttpExchange exchange) {
        List<String> texts = new ArrayList<>(events.size());
        try {
            for (int i = 0; i < events.size() && !reader.isOver(); i++) {
                String text = reader.read(events.get(i));
                if (!text.isEmpty()) {
                    texts.add(text);
                }
            }
        } catch (WireFault fault) {
            call.onChunks(texts);
            fail(failures.of(fault));
            return;
        }
        call.onChunks(texts);
        if (reader.isOver()) {
            endStream(reader);
            exchange.drain();
        }
    }

    private void endStream(WireFormat.StreamReader reader) {
        if (reported) {
            return;
        }
        try {
            if (reader.isWhole()) {
                WireFormat.Turn turn = reader.turn();
                reported = true;
                call.onTurn(turn);
            } else {
                fail(failures.endedEarly());
            }
        } catch (WireFault fault) {
            fail(failures.of(fault));
        }
    }

    /** An error's status says more than the failure to read its explanation. */
    @Override
    public void onFault(HttpFault fault) {
        fail(refusal == null ? failures.of(fault) : failures.ofStatus(refusal, ""));
    }

    private void fail(AttemptFailure failure) {
        reported = true;
        call.onFailure(failure);
    }
}
