package dev.concerto.connectors.mcp;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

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
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What both of the SDK's clients need: its JSON binding, and a bridge between its publishers and our threads. */
final class McpSdkBridge {
    static final String CLIENT_NAME = "concerto";
    static final String CLIENT_VERSION =
            requireNonNullElse(McpSdkBridge.class.getPackage().getImplementationVersion(), "0");

    /** For the SDK's own timeouts, which {@link #await} replaces. */
    static final Duration NEVER = Duration.ofDays(365);

    static final McpJsonMapper MAPPER = new JacksonMcpJsonMapper(JsonMapper.shared());

    private McpSdkBridge() {}

    static JsonNode tree(Object value) {
        return Json.parse(JsonMapper.shared().writeValueAsString(value));
    }

    static Map<String, Object> map(JsonNode object) {
        return MAPPER.convertValue(object, new TypeRef<Map<String, Object>>() {});
    }

    /** Runs on a thread of its own, which is interrupted if the subscriber cancels. Null gives no value. */
    static <T> Mono<T> blocking(Supplier<@Nullable T> work) {
        return Mono.create(sink -> {
            Thread worker = Thread.ofVirtual().name("concerto-mcp").start(() -> {
                try {
                    sink.success(work.get());
                } catch (RuntimeException e) {
                    sink.error(e);
                }
            });
            sink.onCancel(() -> {
                // A subscriber also cancels on taking the value, and goes on to use the worker's thread.
                if (!worker.equals(Thread.currentThread())) {
                    worker.interrupt();
                }
            });
        });
    }

    /** Cancels the work when the time is up or the thread is interrupted. */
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

    /** Tells the server that a request is no longer awaited. The handshake may not be cancelled. */
    static void cancel(McpChannel channel, JsonNode request, Map<String, String> headers) {
        if (Json.text(request, "method", "").startsWith("tools/")) {
            blocking(() -> {
                        channel.send(JsonRpcMessages.cancellationOf(request), headers);
                        return request;
                    })
                    .onErrorComplete()
                    .subscribe();
        }
    }
}
