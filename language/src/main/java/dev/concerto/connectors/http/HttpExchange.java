package dev.concerto.connectors.http;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.concerto.connectors.async.Cancellable;
import dev.concerto.connectors.async.EventLoop;
import java.net.URI;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One request and its response. It belongs to the host's event loop, where its handler is called. */
public final class HttpExchange implements Cancellable {
    private static final long DRAIN_MILLIS = 1000;
    private static final Set<String> READING_METHODS = Set.of("GET", "HEAD");

    private interface Step {
        void take() throws HttpFault;
    }

    private final EventLoop loop;
    private final ResponseHandler handler;
    private final Consumer<HttpExchange> onOver;
    private Cancellable connection = Cancellable.NOTHING;
    private Cancellable timer = Cancellable.NOTHING;
    private @Nullable Runnable resend;
    private @Nullable BodyReader body;
    private long lastReadNanos;
    private boolean draining;
    private boolean over;

    HttpExchange(EventLoop loop, ResponseHandler handler, Consumer<HttpExchange> onOver) {
        this.loop = loop;
        this.handler = handler;
        this.onOver = onOver;
    }

    void begin(JettyClient jetty, OutgoingRequest request, @Nullable URI proxy) {
        Runnable send = () -> connection = jetty.send(request, proxy, new ResponseRelay(loop, this));
        // A server may close an idle connection just as it is reused. Only a request that reads is sent again then.
        resend = READING_METHODS.contains(request.method()) ? send : null;
        send.run();
    }

    /** Fails the exchange unless it has ended in that time. It replaces an earlier limit. */
    public void limitTime(long millis) {
        setTimer(millis, () -> fail(HttpFault.timeout(millis)));
    }

    /** Fails the exchange once nothing has arrived for that long. It replaces an earlier limit. */
    public void limitSilence(long millis) {
        lastReadNanos = System.nanoTime();
        checkSilence(millis);
    }

    private void checkSilence(long limitMillis) {
        long left = limitMillis - NANOSECONDS.toMillis(System.nanoTime() - lastReadNanos);
        if (left <= 0) {
            fail(HttpFault.timeout(limitMillis));
        } else {
            setTimer(left, () -> checkSilence(limitMillis));
        }
    }

    private void setTimer(long millis, Runnable callback) {
        timer.cancel();
        timer = over ? Cancellable.NOTHING : loop.after(millis, callback);
    }

    /** The handler has all that it needs, and hears no more. If the response ends soon, its connection is reused. */
    public void drain() {
        draining = true;
        setTimer(DRAIN_MILLIS, this::cancel);
    }

    /** Closes the connection. The handler hears no more. */
    @Override
    public void cancel() {
        if (finish()) {
            connection.cancel();
        }
    }

    private boolean finish() {
        if (over) {
            return false;
        }
        over = true;
        timer.cancel();
        onOver.accept(this);
        return true;
    }

    void onHead(ResponseHead head) {
        resend = null;
        take(() -> body = handler.onResponse(this, head));
    }

    void onBytes(byte[] bytes) {
        lastReadNanos = System.nanoTime();
        take(() -> requireNonNull(body).read(bytes));
    }

    void onEnd() {
        connection = Cancellable.NOTHING;
        take(() -> requireNonNull(body).end());
        finish();
    }

    void onFailure(Throwable failure) {
        Runnable again = resend;
        resend = null;
        if (again != null && !over && HttpFault.isClosedByServer(failure)) {
            take(again::run);
        } else {
            fail(HttpFault.network(failure));
        }
    }

    private void take(Step step) {
        try {
            if (!over && !draining) {
                step.take();
            }
        } catch (HttpFault fault) {
            fail(fault);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError bug) {
            fail(HttpFault.internal(bug));
        }
    }

    void fail(HttpFault fault) {
        boolean isHeard = !over && !draining;
        cancel();
        if (isHeard) {
            handler.onFault(fault);
        }
    }
}
