package dev.concerto.host;

import static java.util.stream.Collectors.joining;

import dev.concerto.host.requests.EffectId;
import dev.concerto.host.requests.ModelRequest;
import dev.concerto.host.requests.Request;
import dev.concerto.host.requests.Resource;
import dev.concerto.host.requests.SystemRequest;
import dev.concerto.text.Excerpts;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** During a long wait, says on the terminal's last line what the run waits for. The line is gone when the run goes on. */
public final class StatusHost extends ForwardingHost {
    private static final Duration TICK = Duration.ofMillis(250);
    private static final String ERASE_LINE = "\r\u001B[K";
    private static final int MAX_WIDTH = 60;

    private final SystemAccess system;
    private final Map<EffectId, Request.Awaited> waits = new LinkedHashMap<>();
    private boolean atLineStart = true;
    private @Nullable ScheduledExecutorService ticker;

    /** Guarded by this host's lock. The ticker reads {@link #waits} only during a wait, when nothing changes them. */
    private boolean waiting;

    private long waitBegan;
    private long secondsShown;

    public StatusHost(Host inner, SystemAccess system) {
        super(inner);
        this.system = system;
    }

    @Override
    public Reply perform(EffectId id, Request.Immediate request) {
        if (request instanceof SystemRequest.Print print && !print.text().isEmpty()) {
            atLineStart = print.text().endsWith("\n");
        }
        return super.perform(id, request);
    }

    @Override
    public void start(EffectId id, Request.Awaited request) {
        waits.put(id, request);
        super.start(id, request);
    }

    @Override
    public void cancel(EffectId id) {
        waits.remove(id);
        super.cancel(id);
    }

    @Override
    protected synchronized void completed(Completion completion) {
        waits.remove(completion.id());
    }

    @Override
    public Completion next() throws InterruptedException {
        beginWait();
        try {
            return super.next();
        } finally {
            endWait();
        }
    }

    private synchronized void beginWait() {
        if (ticker == null) {
            ticker = Executors.newSingleThreadScheduledExecutor(
                    Thread.ofPlatform().name("concerto-status").daemon().factory());
            var _ = ticker.scheduleWithFixedDelay(this::show, TICK.toMillis(), TICK.toMillis(), TimeUnit.MILLISECONDS);
        }
        waiting = true;
        waitBegan = System.nanoTime();
    }

    private synchronized void endWait() {
        waiting = false;
        if (secondsShown > 0) {
            secondsShown = 0;
            system.print(ERASE_LINE, true);
        }
    }

    private String subject() {
        Map<String, Long> counts = waits.values().stream()
                .map(StatusHost::subjectOf)
                .collect(Collectors.groupingBy(name -> name, LinkedHashMap::new, Collectors.counting()));
        if (counts.size() > 1) {
            counts.remove(Resource.SLEEP.label());
        }
        return Excerpts.shorten(
                counts.entrySet().stream()
                        .map(entry -> entry.getKey() + (entry.getValue() > 1 ? " x" + entry.getValue() : ""))
                        .collect(joining(", ")),
                MAX_WIDTH);
    }

    private static String subjectOf(Request.Awaited request) {
        return request instanceof ModelRequest model
                ? model.call().caller()
                : request.kind().resource().label();
    }

    /** It does not overwrite a line that the program has begun, or the prompt of an open question. */
    private synchronized void show() {
        long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - waitBegan);
        if (waiting
                && seconds > secondsShown
                && atLineStart
                && waits.values().stream().noneMatch(request -> request.kind().resource() == Resource.PERSON)) {
            secondsShown = seconds;
            system.print(ERASE_LINE + "waiting for " + subject() + " (" + seconds + " s)", true);
        }
    }

    @Override
    public void close() {
        if (ticker != null) {
            ticker.shutdownNow();
        }
        super.close();
    }
}
