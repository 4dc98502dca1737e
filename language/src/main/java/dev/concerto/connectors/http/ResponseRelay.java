package dev.concerto.connectors.http;

import static java.util.Objects.requireNonNullElse;

import dev.concerto.connectors.async.EventLoop;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jetty.client.Response;
import org.eclipse.jetty.client.Result;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.thread.Invocable;

/**
 * Carries Jetty's events of one response to the event loop. It joins all that has arrived into one read, so that a
 * burst of a stream's chunks wakes the program once.
 */
final class ResponseRelay implements Response.HeadersListener, Response.ContentSourceListener {
    private static final int MAX_READ_BYTES = 1 << 16;
    private static final byte[] NONE = {};

    private final EventLoop loop;
    private final HttpExchange exchange;
    private byte[] arrived = NONE;
    private int size;

    ResponseRelay(EventLoop loop, HttpExchange exchange) {
        this.loop = loop;
        this.exchange = exchange;
    }

    @Override
    public void onHeaders(Response response) {
        Map<String, String> headers = new LinkedHashMap<>();
        for (HttpField field : response.getHeaders()) {
            headers.merge(field.getLowerCaseName(), requireNonNullElse(field.getValue(), ""), (a, b) -> a + ", " + b);
        }
        var head = new ResponseHead(response.getStatus(), headers);
        loop.execute(() -> exchange.onHead(head));
    }

    @Override
    public void onContentSource(Response response, Content.Source source) {
        readAvailable(source);
    }

    private void readAvailable(Content.Source source) {
        Content.Chunk chunk = source.read();
        for (; chunk != null; chunk = source.read()) {
            append(chunk.getByteBuffer());
            chunk.release();
            if (chunk.isLast() || size >= MAX_READ_BYTES) {
                break;
            }
        }
        flush();
        if (chunk == null || !chunk.isLast()) {
            source.demand(Invocable.from(Invocable.InvocationType.NON_BLOCKING, () -> readAvailable(source)));
        }
    }

    private synchronized void append(ByteBuffer buffer) {
        int count = buffer.remaining();
        if (size + count > arrived.length) {
            arrived = Arrays.copyOf(arrived, Math.max(size + count, 2 * arrived.length));
        }
        buffer.get(arrived, size, count);
        size += count;
    }

    private synchronized byte[] takeArrived() {
        byte[] bytes = Arrays.copyOf(arrived, size);
        size = 0;
        return bytes;
    }

    private void flush() {
        byte[] bytes = takeArrived();
        if (bytes.length > 0) {
            loop.execute(() -> exchange.onBytes(bytes));
        }
    }

    /** A server may answer, and close, before it has read the whole request. Its response then still counts. */
    void completed(Result result) {
        flush();
        Throwable failure = result.getResponseFailure();
        loop.execute(failure == null ? exchange::onEnd : () -> exchange.onFailure(failure));
    }
}
