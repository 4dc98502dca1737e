package dev.concerto.connectors.async;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class EventLoopTest {
    private final List<Throwable> bugs = new CopyOnWriteArrayList<>();
    private final EventLoop loop = new EventLoop(bugs::add);
    private long count;

    @AfterEach
    void close() {
        loop.close();
    }

    @Test
    void aCallbackThatQueuesAnotherEndsFirst() {
        List<String> steps = new ArrayList<>();
        loop.execute(() -> {
            loop.execute(() -> steps.add("inner"));
            steps.add("outer");
        });
        assertEquals(List.of("outer", "inner"), steps);
    }

    @Test
    void callbacksFromManyThreadsNeverOverlap() {
        IntStream.range(0, 200_000).parallel().forEach(_ -> loop.execute(() -> count++));
        assertEquals(200_000, count);
    }

    @Test
    void aBugIsReportedAndTheLoopGoesOn() {
        var bug = new IllegalStateException();
        loop.execute(() -> {
            loop.execute(() -> count++);
            throw bug;
        });
        assertEquals(List.of(bug), bugs);
        assertEquals(1, count);
    }

    @Test
    void anEarlierTimerOvertakesALaterOneAndACancelledOneNeverFires() throws InterruptedException {
        BlockingQueue<String> fired = new LinkedBlockingQueue<>();
        loop.execute(() -> {
            loop.after(Long.MAX_VALUE, () -> fired.add("never"));
            loop.after(1, () -> fired.add("cancelled")).cancel();
            loop.after(2, () -> fired.add("first"));
            loop.after(20, () -> fired.add("second"));
        });
        assertEquals(List.of("first", "second"), List.of(fired.take(), fired.take()));
    }
}
