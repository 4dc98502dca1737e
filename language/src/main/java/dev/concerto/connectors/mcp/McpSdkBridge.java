package dev.concerto.connectors.mcp;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.concerto.connectors.async.Cancellable;
import dev.concerto.connectors.async.EventLoop;
import dev.concerto.text.InternalFailures;
import dev.concerto.text.Json;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.json.TypeRef;
import io.modelcontextprotocol.json.jackson3.JacksonMcpJsonMapper;
import io.modelcontextprotocol.modern.McpException;
import io.modelcontextprotocol.spec.McpError;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What both of the SDK's clients need: its JSON binding, timers, and its failures as faults. */
final class McpSdkBridge {
    static final String CLIENT_NAME = "concerto";
    static final String CLIENT_VERSION =
            requireNonNullElse(McpSdkBridge.class.getPackage().getImplementationVersion(), "0");

    /** Disables the SDK's own timeouts, since {@link McpConnection} applies the manifest's. */
    static final Duration NEVER = Duration.ofDays(365);

    static final McpJsonMapper MAPPER = new JacksonMcpJsonMapper(JsonMapper.shared());

    private McpSdkBridge() {}

    static JsonNode tree(Object value) {
        return Json.parse(JsonMapper.shared().writeValueAsString(value));
    }

    static Map<String, Object> map(JsonNode object) {
        return MAPPER.convertValue(object, new TypeRef<Map<String, Object>>() {});
    }

    /** Fires once on the event loop, so that Reactor need not start threads for its timers. */
    static Mono<Boolean> timer(EventLoop loop, long millis) {
        return Mono.create(sink -> loop.execute(() -> {
            Cancellable timer = loop.after(millis, () -> sink.success(true));
            sink.onCancel(() -> loop.execute(timer::cancel));
        }));
    }

    /** Blocks, for the handshake. It cancels the work when the time is up or the thread is interrupted. */
    static <T> T await(Mono<T> work, RequestTimeLimit limit) {
        CompletableFuture<@Nullable T> result = work.toFuture();
        try {
            return requireNonNull(result.get(limit.remainingMillis(), MILLISECONDS));
        } catch (ExecutionException e) {
            throw faultOf(e);
        } catch (TimeoutException e) {
            throw McpFault.timeout();
        } catch (InterruptedException e) {
            throw McpFault.cancelled();
        } finally {
            result.cancel(true);
        }
    }

    static McpFault faultOf(Throwable failure) {
        return switch (failure) {
            case McpFault fault -> fault;
            case OutOfMemoryError refused ->
                McpFault.broken("cannot be reached: " + InternalFailures.describe(refused));
            case McpException e -> rejected(e.error().code(), e.error().message());
            case McpError e ->
                rejected(e.getJsonRpcError().code(), e.getJsonRpcError().message());
            default ->
                failure.getCause() != null
                        ? faultOf(failure.getCause())
                        : new McpFault(
                                McpFault.Kind.REJECTED,
                                "gave an answer that cannot be used: "
                                        + String.valueOf(failure.getMessage())
                                                .lines()
                                                .findFirst()
                                                .orElse(""));
        };
    }

    private static McpFault rejected(int code, String message) {
        return new McpFault(McpFault.Kind.REJECTED, "answered with error " + code + ": " + message);
    }

    /** Exchanges a request, and tells the server if it is abandoned. The handshake may not be cancelled in that way. */
    static Mono<JsonNode> exchangeOrCancel(McpChannel channel, JsonNode request, Map<String, String> headers) {
        // A subscriber also cancels once it has taken the value.
        AtomicBoolean ended = new AtomicBoolean();
        return channel.exchange(request, headers).doOnEach(_ -> ended.set(true)).doOnCancel(() -> {
            if (!ended.get() && Json.text(request, "method", "").startsWith("tools/")) {
                channel.send(JsonRpcMessages.cancellationOf(request), headers)
                        .onErrorComplete()
                        .subscribe();
            }
        });
    }
}
