package dev.concerto.worker;

import dev.concerto.text.Json;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Stops tasks that pass their time limit without ever waiting, and so never hear of its timer. The clock differs in a
 * replay, so a task is stopped only once a step has recorded the overrun, or when no step will come.
 */
final class TimeLimitOverruns {
    private static final Duration GRACE = Duration.ofSeconds(10);
    private static final String FIELD = "overdue";

    /** The limited tasks that the clock has found overdue since the last step. */
    private final Set<String> seen = new TreeSet<>();

    private final Set<String> recorded = new HashSet<>();
    private long firstSeenNanos;

    boolean overdue(String place, boolean expired) {
        String limitedTask = place.substring(place.lastIndexOf(' ') + 1);
        if (!expired) {
            return recorded.contains(limitedTask);
        }
        if (seen.isEmpty()) {
            firstSeenNanos = System.nanoTime();
        }
        seen.add(limitedTask);
        return System.nanoTime() - firstSeenNanos > GRACE.toNanos();
    }

    ObjectNode addTo(ObjectNode record) {
        return seen.isEmpty() ? record : record.set(FIELD, Json.strings(seen));
    }

    void takeFrom(JsonNode record) {
        record.path(FIELD).forEach(task -> recorded.add(task.stringValue()));
        waited();
    }

    void waited() {
        seen.clear();
    }
}
