package dev.concerto.worker;

import dev.concerto.host.RunHalted;
import dev.concerto.text.BadInput;
import dev.concerto.text.InvalidJson;
import dev.concerto.text.Json;
import dev.concerto.text.TextFiles;
import dev.restate.common.Slice;
import dev.restate.sdk.common.TerminalException;
import dev.restate.sdk.endpoint.definition.AsyncResult;
import dev.restate.sdk.endpoint.definition.HandlerContext;
import dev.restate.sdk.endpoint.definition.HandlerRunner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;

/**
 * One invocation of a handler by Restate. The SDK's own runner leaks its thread when an invocation is suspended, so
 * every wait here also ends when the invocation does.
 */
final class RestateInvocation {
    private static final String BODY = "the request's body";

    private final HandlerContext restate;
    private final CompletableFuture<Void> closed = new CompletableFuture<>();

    private RestateInvocation(HandlerContext restate) {
        this.restate = restate;
    }

    /** {@code handler} gives JSON. If it throws anything but a {@link TerminalException}, Restate calls again. */
    static HandlerRunner<Slice, Slice> runner(Function<RestateInvocation, String> handler) {
        return (restate, _, _, onClosed) -> {
            RestateInvocation invocation = new RestateInvocation(restate);
            onClosed.set(() -> invocation.closed.complete(null));
            CompletableFuture<Slice> result = new CompletableFuture<>();
            Thread.ofPlatform()
                    .name("concerto-invocation")
                    .uncaughtExceptionHandler((_, failure) -> result.completeExceptionally(
                            failure instanceof TerminalException || failure instanceof AttemptFailed
                                    ? failure
                                    : new AttemptFailed(
                                            failure instanceof RunHalted
                                                    ? "the worker has stopped"
                                                    : failure.toString())))
                    .start(() -> result.complete(Slice.wrap(handler.apply(invocation))));
            return result;
        };
    }

    HandlerContext restate() {
        return restate;
    }

    /** Completes when the call has ended, been suspended or lost its connection. */
    CompletableFuture<Void> closed() {
        return closed;
    }

    /** JSON, or nothing. */
    String body() {
        try {
            String text = TextFiles.decode(restate.request().body().toByteArray(), BODY);
            if (text.isBlank()) {
                return "";
            }
            Json.parse(text);
            return text;
        } catch (InvalidJson e) {
            throw badRequest(BODY + " is not valid JSON: " + e.getMessage());
        } catch (BadInput e) {
            throw badRequest(e.getMessage());
        }
    }

    static TerminalException badRequest(String message) {
        return new TerminalException(TerminalException.BAD_REQUEST_CODE, message);
    }

    /** Throws {@link RunHalted} once the call is closed, and the failure if Restate has recorded one. */
    <T> T await(CompletableFuture<T> future) {
        try {
            CompletableFuture.anyOf(future, closed).join();
            if (future.isDone()) {
                return future.join();
            }
        } catch (CompletionException e) {
            if (e.getCause() instanceof TerminalException recorded) {
                throw recorded;
            }
        }
        throw new RunHalted();
    }

    <T> T awaitResult(CompletableFuture<AsyncResult<T>> command) {
        return await(await(command).poll());
    }
}
