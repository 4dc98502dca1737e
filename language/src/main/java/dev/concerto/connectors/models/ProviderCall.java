package dev.concerto.connectors.models;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.concerto.connectors.async.Cancellable;
import dev.concerto.connectors.http.HttpExchange;
import dev.concerto.connectors.http.HttpFault;
import dev.concerto.connectors.http.HttpTransport;
import dev.concerto.connectors.http.OutgoingRequest;
import dev.concerto.connectors.models.limits.RateLimitPermit;
import dev.concerto.connectors.models.limits.RateLimiter;
import dev.concerto.connectors.models.wire.WireFormat;
import dev.concerto.host.Reply;
import dev.concerto.host.messages.ModelCall;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The life of one call to a provider, in any wire format: it waits for the connection's rate limit, is sent, and is sent
 * again as the retry policy allows. Every step is a callback on the host's event loop.
 */
final class ProviderCall implements Model {
    private final ModelCall call;
    private final ProviderEndpoint endpoint;
    private final HttpTransport transport;
    private final RateLimiter limiter;
    private final FailureClassifier failures;
    private final long start = System.nanoTime();
    private WireFormat format;
    private Consumer<Reply> onReply = _ -> {};
    private @Nullable StreamListener stream;
    private RateLimitPermit permit = RateLimitPermit.UNLIMITED;

    /** The exchange, or the timer of a backoff. */
    private Cancellable waitingFor = Cancellable.NOTHING;

    private long attempts;
    private int charactersStreamed;

    /** A stream is not retried once it is open, since the program may already have acted on a chunk. */
    private boolean mayRetry = true;

    ProviderCall(
            ModelCall call,
            WireFormat format,
            ProviderEndpoint endpoint,
            HttpTransport transport,
            RateLimiter limiter) {
        this.call = call;
        this.format = format;
        this.endpoint = endpoint;
        this.transport = transport;
        this.limiter = limiter;
        this.failures = new FailureClassifier(call, endpoint);
    }

    @Override
    public boolean isRemote() {
        return true;
    }

    @Override
    public Cancellable answer(Consumer<Reply> onAnswer) {
        onReply = onAnswer;
        transport.loop().execute(this::beginAttempt);
        return () -> transport.loop().execute(this::stop);
    }

    @Override
    public Cancellable stream(StreamListener listener) {
        stream = listener;
        return answer(listener::ended);
    }

    private void beginAttempt() {
        attempts++;
        joinQueue();
    }

    private void joinQueue() {
        permit = limiter.join(call::estimatedTokens);
        permit.whenGranted(this::send);
    }

    /** The time in the queue does not count towards the call's timeout. */
    private void send() {
        OutgoingRequest request;
        try {
            request = endpoint.request(format, stream != null);
        } catch (RuntimeException | StackOverflowError bug) {
            onFailure(failures.of(HttpFault.internal(bug)));
            return;
        }
        HttpExchange exchange = transport.send(request, new ProviderResponse(this, format, failures, stream != null));
        exchange.limitTime(call.timeoutMillis());
        waitingFor = exchange;
    }

    void onStreamOpened(HttpExchange exchange) {
        exchange.limitSilence(call.timeoutMillis());
        mayRetry = false;
        requireNonNull(stream).opened();
    }

    void onChunks(List<String> texts) {
        for (String text : texts) {
            charactersStreamed += text.length();
        }
        requireNonNull(stream).chunks(texts);
    }

    /** The exchange has ended, or is draining. */
    void onTurn(WireFormat.Turn turn) {
        waitingFor = Cancellable.NOTHING;
        long used = turn.tokensIn() + turn.tokensOut();
        if (used > 0) {
            permit.settle(used);
        }
        permit.leave();
        if (stream != null) {
            streamTheRest(stream, turn);
        }
        if (turn.continuation() != null) {
            format = turn.continuation();
            attempts = stream == null ? attempts : 1;
            mayRetry = true;
            joinQueue();
            return;
        }
        String model = turn.model().isEmpty() ? call.model() : turn.model();
        long latency = NANOSECONDS.toMillis(System.nanoTime() - start);
        finish(new Reply.Answer(turn.message(), turn.finish(), model, turn.tokensIn(), turn.tokensOut(), latency));
    }

    /** Gives any text that came in no delta, which is all of it if the server ignored the request to stream. */
    private void streamTheRest(StreamListener listener, WireFormat.Turn turn) {
        listener.opened();
        String text = turn.message().content();
        if (turn.finish() != Reply.Finish.REFUSED && charactersStreamed < text.length()) {
            onChunks(List.of(text.substring(charactersStreamed)));
        }
    }

    void onFailure(AttemptFailure failure) {
        waitingFor.cancel();
        permit.leave();
        RetryPolicy policy = RetryPolicy.of(call.connection().config());
        if (!mayRetry) {
            finish(failure.reply(""));
        } else if (policy.retries(attempts, failure)) {
            waitingFor = transport.loop().after(policy.delayMillis(attempts, failure.headers()), this::beginAttempt);
        } else {
            finish(failure.reply(policy.explain(attempts, failure)));
        }
    }

    private void finish(Reply reply) {

        onReply.accept(reply);
    }

    private void stop() {

        waitingFor.cancel();
        permit.leave();
    }
}
