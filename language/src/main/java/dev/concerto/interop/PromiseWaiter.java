package dev.concerto.interop;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import dev.concerto.host.requests.AnswerRequest;
import dev.concerto.library.ErrorType;
import dev.concerto.runtime.ConcertoContext;
import dev.concerto.runtime.tasks.TaskSignal;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.Nil;
import dev.concerto.values.Panic;
import dev.concerto.values.Thrown;
import dev.concerto.values.Value;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Waits for one Java future or JavaScript promise, while other tasks run. */
final class PromiseWaiter {
    private final ConcertoContext context;
    private volatile @Nullable Object value;
    private volatile @Nullable String failure;

    PromiseWaiter(ConcertoContext context) {
        this.context = context;
    }

    /** Returns any other value as it is. Throws {@link Thrown} if the future or the promise fails. */
    Object await(Object result) {
        Env env = context.env();
        if (env.isHostObject(result) && env.asHostObject(result) instanceof CompletionStage<?> future) {
            awaitFuture(future);
            return env.asGuestValue(outcome());
        }
        if (!(result instanceof Value) && InteropLibrary.getUncached().isMemberInvocable(result, "then")) {
            awaitPromise(result);
            return requireNonNull(outcome());
        }
        return result;
    }

    private @Nullable Object outcome() {
        String message = failure;
        if (message != null) {
            throw Thrown.of(ErrorValue.of(ErrorType.RUNTIME, message));
        }
        return value;
    }

    /** The future may complete on any thread, so its callback does not enter the context. */
    private void awaitFuture(CompletionStage<?> future) {
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        var _ = future.whenComplete((result, error) -> {
            value = result;
            if (error != null) {
                Throwable cause =
                        error instanceof CompletionException ? requireNonNullElse(error.getCause(), error) : error;
                failure = requireNonNullElse(cause.getMessage(), cause.toString());
            }
            done.complete(true);
        });
        if (!done.isDone()) {
            context.scheduler().await(new AnswerRequest.Embedder(done));
        }
    }

    private void awaitPromise(Object promise) {
        TaskSignal settled = new TaskSignal(context.scheduler());
        try {
            InteropLibrary.getUncached()
                    .invokeMember(
                            promise,
                            "then",
                            callback(result -> value = result, settled),
                            callback(reason -> failure = ForeignFailures.message(reason), settled));
        } catch (AbstractTruffleException e) {
            throw ForeignFailures.asGuest(e);
        } catch (InteropException e) {
            throw Panic.of("a handler returned an object whose `then` does not take two functions");
        }
        settled.await();
    }

    private static NativeFunction callback(Consumer<Object> keep, TaskSignal settled) {
        return new NativeFunction("settle", arguments -> {
            keep.accept(arguments.length == 0 ? Nil.VALUE : arguments[0]);
            settled.raise();
            return Nil.VALUE;
        });
    }
}
