package dev.concerto.tests.debugging;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import dev.concerto.text.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import tools.jackson.databind.JsonNode;

/** Messages from a debugger, taken by what they say and not by their order. */
final class Inbox {
    private final BlockingQueue<JsonNode> arrived = new LinkedBlockingQueue<>();
    private final List<JsonNode> passedOver = new ArrayList<>();

    void add(String message) {
        arrived.add(Json.parse(message));
    }

    JsonNode take(Predicate<JsonNode> wanted) throws InterruptedException {
        while (passedOver.stream().noneMatch(wanted)) {
            JsonNode next = arrived.poll(60, TimeUnit.SECONDS);
            assertNotNull(next, () -> "the debugger fell silent after " + passedOver);
            passedOver.add(next);
        }
        JsonNode found = passedOver.stream().filter(wanted).findFirst().orElseThrow();
        passedOver.remove(found);
        return found;
    }
}
