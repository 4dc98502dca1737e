package dev.concerto.connectors.models;

import static java.util.Objects.requireNonNullElse;

import dev.concerto.connectors.http.HttpFault;
import dev.concerto.connectors.http.ServerEvents;
import dev.concerto.connectors.models.wire.WireFault;
import dev.concerto.connectors.models.wire.WireFormat;
import dev.concerto.host.Reply;
import dev.concerto.host.messages.ModelCall;
import org.jspecify.annotations.Nullable;

/** Makes one call to its provider, in any wire format, as often as the connection's retry policy allows. */
final class LiveModel implements Model {
    private interface Attempt {
        Reply make() throws AttemptFailure, HttpFault, WireFault;
    }

    private final ModelCall call;
    private final Sender sender;
    private final long start = System.nanoTime();
    private WireFormat format;

    LiveModel(ModelCall call, WireFormat format, Sender sender) {
        this.call = call;
        this.format = format;
        this.sender = sender;
    }

    @Override
    public boolean waits() {
        return true;
    }

    @Override
    public Reply answer() {
        return withRetries(() -> {
            WireFormat.Turn turn;
            do {
                try (Exchange exchange = sender.send(format, false)) {
                    turn = exchange.readWhole(format);
                }
            } while (goesOnAfter(turn));
            return toAnswer(turn);
        });
    }

    @Override
    public ModelStream stream() {
        var stream = new LiveStream();
        return sender.limitsConcurrency() ? new ReadAhead(stream) : stream;
    }

    private boolean goesOnAfter(WireFormat.Turn turn) {
        format = requireNonNullElse(turn.continuation(), format);
        return turn.continuation() != null;
    }

    private Reply withRetries(Attempt attempt) {
        return RetryPolicy.of(call.connection().config()).run(() -> once(attempt));
    }

    private Reply once(Attempt attempt) throws AttemptFailure {
        try {
            return attempt.make();
        } catch (HttpFault fault) {
            throw sender.failures().of(fault);
        } catch (WireFault fault) {
            throw sender.failures().of(fault);
        }
    }

    private Reply.Answer toAnswer(WireFormat.Turn turn) {
        String model = turn.model().isEmpty() ? call.model() : turn.model();
        long latency = (System.nanoTime() - start) / 1_000_000;
        return new Reply.Answer(turn.message(), turn.finish(), model, turn.tokensIn(), turn.tokensOut(), latency);
    }

    /** Only opening is retried, since the program may already have acted on a chunk. */
    private final class LiveStream implements ModelStream {
        private volatile @Nullable Exchange current;
        private volatile boolean closed;
        private int charactersGiven;
        private Attempt step = () -> {
            throw sender.failures().endedEarly();
        };

        @Override
        public boolean waits() {
            return true;
        }

        @Override
        public synchronized Reply open() {
            return withRetries(() -> {
                Exchange exchange = sender.send(format, true);
                current = exchange;
                if (closed) {
                    exchange.close();
                }
                if (exchange.response().header("Content-Type").startsWith("application/json")) {
                    // Some servers ignore the request to stream, and some report an error this way.
                    try (exchange) {
                        WireFormat.Turn turn = exchange.readWhole(format);
                        step = () -> restOf(turn);
                    }
                } else {
                    ServerEvents events = exchange.response().events(call.timeoutMillis());
                    WireFormat.StreamReader reader = format.streamReader();
                    step = () -> readChunk(exchange, events, reader);
                }
                return Reply.NOTHING;
            });
        }

        @Override
        public synchronized Reply next() {
            try {
                return once(step);
            } catch (AttemptFailure failure) {
                return failure.reply("");
            }
        }

        private Reply readChunk(Exchange exchange, ServerEvents events, WireFormat.StreamReader reader)
                throws HttpFault, WireFault, AttemptFailure {
            while (!reader.isOver()) {
                ServerEvents.Event event = events.next();
                if (event == null) {
                    break;
                }
                String text = reader.read(event);
                if (!text.isEmpty()) {
                    return chunk(text);
                }
            }
            if (!reader.isWhole()) {
                throw sender.failures().endedEarly();
            }
            try (exchange) {
                WireFormat.Turn turn = exchange.settled(reader.turn());
                step = () -> restOf(turn);
            }
            return step.make();
        }

        /** Gives any text that came in no delta, and then the answer or what follows a pause. */
        private Reply restOf(WireFormat.Turn turn) {
            String text = turn.message().content();
            if (turn.finish() != Reply.Finish.REFUSED && charactersGiven < text.length()) {
                return chunk(text.substring(charactersGiven));
            }
            if (!goesOnAfter(turn)) {
                return toAnswer(turn);
            }
            Reply reopened = open();
            return reopened instanceof Reply.Failed ? reopened : next();
        }

        private Reply chunk(String text) {
            charactersGiven += text.length();
            return Reply.text(text);
        }

        @Override
        public void close() {
            closed = true;
            Exchange exchange = current;
            if (exchange != null) {
                exchange.close();
            }
        }
    }
}
