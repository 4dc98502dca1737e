package dev.concerto.connectors.http;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/** A response body, read piece by piece. Unlike the JDK's input stream, each read has a deadline. */
final class Body implements HttpResponse.BodySubscriber<Body> {
    private sealed interface Arrival {}

    private record Bytes(List<ByteBuffer> buffers) implements Arrival {}

    private record Broken(HttpFault fault) implements Arrival {}

    private record End() implements Arrival {}

    private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
    private volatile Flow.@Nullable Subscription subscription;
    private volatile boolean closed;

    /** The next bytes, or null at the end, after which it must not be called again. */
    byte @Nullable [] read(Deadline deadline) throws HttpFault {
        try {
            return switch (arrivals.poll(deadline.remainingMillis(), MILLISECONDS)) {
                case null -> throw deadline.passed();
                case Broken(HttpFault fault) -> throw fault;
                case End _ -> null;
                case Bytes(List<ByteBuffer> buffers) -> take(buffers);
            };
        } catch (InterruptedException e) {
            throw HttpFault.cancelled();
        }
    }

    private byte[] take(List<ByteBuffer> buffers) {
        byte[] bytes = new byte[buffers.stream().mapToInt(ByteBuffer::remaining).sum()];
        buffers.forEach(ByteBuffer.wrap(bytes)::put);
        Objects.requireNonNull(subscription).request(1);
        return bytes;
    }

    void close() {
        closed = true;
        arrivals.add(new Broken(HttpFault.cancelled()));
        Flow.Subscription current = subscription;
        if (current != null) {
            current.cancel();
        }
    }

    @Override
    public CompletionStage<Body> getBody() {
        return CompletableFuture.completedStage(this);
    }

    @Override
    public void onSubscribe(Flow.Subscription started) {
        subscription = started;
        if (closed) {
            started.cancel();
        } else {
            started.request(1);
        }
    }

    @Override
    public void onNext(List<ByteBuffer> buffers) {
        arrivals.add(new Bytes(buffers));
    }

    @Override
    public void onError(Throwable failure) {
        arrivals.add(new Broken(HttpFault.network(failure)));
    }

    @Override
    public void onComplete() {
        arrivals.add(new End());
    }
}
