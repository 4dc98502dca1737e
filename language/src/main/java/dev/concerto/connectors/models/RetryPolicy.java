package dev.concerto.connectors.models;

import dev.concerto.text.Json;
import dev.concerto.text.Numbers;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import tools.jackson.databind.JsonNode;

/** A connection's {@code retry} table. Connection faults count as {@code server_error}. */
record RetryPolicy(
        long maxAttempts,
        String backoff,
        long initialDelayMillis,
        long maxDelayMillis,
        Set<AttemptFailure.Kind> retried) {
    private static final long LONGEST_ADVISED_MILLIS = 60_000;
    private static final double JITTER = 0.25;
    private static final String HOW_TO_RETRY =
            "; the connection makes one attempt unless retry.max_attempts says more, as in `retry = { max_attempts = 3, backoff = \"exponential\" }`";

    static RetryPolicy of(JsonNode connection) {
        JsonNode retry = connection.path("retry");
        Set<AttemptFailure.Kind> retried = EnumSet.range(AttemptFailure.Kind.RATE_LIMIT, AttemptFailure.Kind.TIMEOUT);
        JsonNode chosen = retry.path("retry_on");
        if (chosen.isArray()) {
            retried.removeIf(kind -> chosen.valueStream()
                    .noneMatch(word -> word.isString() && word.stringValue().equalsIgnoreCase(kind.name())));
        }
        return new RetryPolicy(
                Json.integer(retry, "max_attempts", 1),
                Json.text(retry, "backoff", "none"),
                Json.integer(retry, "initial_delay_ms", 1_000),
                Json.integer(retry, "max_delay_ms", 30_000),
                retried);
    }

    boolean retries(long attemptsMade, AttemptFailure failure) {
        return attemptsMade < maxAttempts && retried.contains(failure.kind());
    }

    /** What the message of a call's last failure says about its attempts. */
    String explain(long made, AttemptFailure failure) {
        if (made > 1) {
            return " (after " + made + " attempts)";
        }
        return maxAttempts <= 1 && retried.contains(failure.kind()) ? HOW_TO_RETRY : "";
    }

    long delayMillis(long attemptsMade, Map<String, String> headers) {
        double advised = advisedMillis(headers);
        if (advised >= 0 && advised <= LONGEST_ADVISED_MILLIS) {
            return (long) Math.ceil(advised);
        }
        double factor = switch (backoff) {
            case "exponential" -> Math.pow(2, (double) (attemptsMade - 1));
            case "linear" -> (double) attemptsMade;
            default -> 1;
        };
        double capped = Math.min(factor * (double) initialDelayMillis, (double) maxDelayMillis);
        return Math.max(0, (long) (capped * (1 - ThreadLocalRandom.current().nextDouble(JITTER))));
    }

    /** Negative where the server gave no usable advice. */
    private static double advisedMillis(Map<String, String> headers) {
        Double millis = Numbers.parseFloat(headers.getOrDefault("retry-after-ms", ""));
        if (millis != null && millis >= 0) {
            return millis;
        }
        String after = headers.getOrDefault("retry-after", "");
        Double seconds = Numbers.parseFloat(after);
        if (seconds != null) {
            return seconds * 1_000;
        }
        try {
            Instant when = DateTimeFormatter.RFC_1123_DATE_TIME.parse(after, Instant::from);
            return (double) (when.toEpochMilli() - System.currentTimeMillis());
        } catch (DateTimeParseException notADate) {
            return -1;
        }
    }
}
