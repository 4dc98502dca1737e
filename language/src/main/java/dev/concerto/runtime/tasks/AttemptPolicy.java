package dev.concerto.runtime.tasks;

import static java.util.Objects.requireNonNullElse;

import dev.concerto.host.requests.TimerRequest;
import dev.concerto.ir.IrModule;
import dev.concerto.text.Json;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** What {@code @retry} and {@code @timeout} ask for. {@code timeoutMillis} is 0 for no limit. */
public record AttemptPolicy(long attempts, String backoff, long delayMillis, long timeoutMillis) {
    private static final long MAX_DELAY_MILLIS = 60_000;

    /** {@code fallback} is a model's {@code retry_policy}, which a decorator overrides. */
    public static AttemptPolicy of(List<IrModule.Decorator> decorators, JsonNode fallback) {
        JsonNode retry = requireNonNullElse(argumentsOf(decorators, "retry"), fallback);
        JsonNode timeout = argumentsOf(decorators, "timeout");
        long attempts = retry.isObject()
                ? Json.integer(retry, "max", Json.integer(retry, "max_attempts", Json.integer(retry, "0", 3)))
                : 1;
        String backoff = Json.text(retry, "backoff", "exponential");
        long delay = Json.integer(
                retry, "delay_ms", Json.integer(retry, "initial_delay_ms", backoff.equals("none") ? 0 : 1000));
        return new AttemptPolicy(Math.max(1, attempts), backoff, delay, timeout == null ? 0 : millis(timeout));
    }

    public static @Nullable JsonNode argumentsOf(List<IrModule.Decorator> decorators, String name) {
        for (IrModule.Decorator decorator : decorators) {
            if (decorator.name().equals(name)) {
                return decorator.arguments();
            }
        }
        return null;
    }

    private static long millis(JsonNode timeout) {
        return Math.max(
                1,
                Json.integer(
                        timeout, "ms", secondsAsMillis(timeout, "seconds", secondsAsMillis(timeout, "0", 30_000))));
    }

    public static long secondsAsMillis(JsonNode object, String key, long fallback) {
        return object.path(key).isNumber()
                ? Math.round(object.path(key).numberValue().doubleValue() * 1000)
                : fallback;
    }

    /** Waits before the attempt that follows {@code failed} failures. */
    public void pause(Scheduler scheduler, long failed) {
        double factor = switch (backoff) {
            case "none" -> 1;
            case "linear" -> (double) failed;
            default -> Math.pow(2, (double) (failed - 1));
        };
        long millis = (long) Math.min((double) delayMillis * factor, (double) Math.max(delayMillis, MAX_DELAY_MILLIS));
        if (millis > 0) {
            scheduler.await(new TimerRequest.Sleep(millis));
        }
    }
}
