package dev.concerto.host;

import static java.util.stream.Collectors.joining;

import dev.concerto.host.requests.AnswerRequest;
import dev.concerto.host.requests.EffectId;
import dev.concerto.host.requests.ModelRequest;
import dev.concerto.host.requests.Request;
import dev.concerto.host.requests.Resource;
import dev.concerto.host.requests.SystemRequest;
import dev.concerto.text.Excerpts;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** During a long wait, says on the terminal's last line what the run waits for. The line is gone when the run goes on. */
public final class StatusHost extends ForwardingHost {
    private static final Duration TICK = Duration.ofSeconds(1);
    private static final String ERASE_LINE = "\r\u001B[K";
    private static final int MAX_WIDTH = 60;

    private final SystemAccess system;
    private final Map<EffectId, Request.Awaited> waits = new LinkedHashMap<>();
    private boolean atLineStart = true;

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
    protected void completed(Completion completion) {
        waits.remove(completion.id());
    }

    /** It stays away from a line that the program has begun, and from a question that is being answered. */
    @Override
    public Completion next() throws InterruptedException {
        if (!atLineStart || waits.values().stream().anyMatch(AnswerRequest.Ask.class::isInstance)) {
            return super.next();
        }
        String subject = subject();
        Semaphore over = new Semaphore(0);
        Thread ticker = Thread.ofVirtual().name("concerto-status").start(() -> show(subject, over));
        try {
            return super.next();
        } finally {
            over.release();
            ticker.join();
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

    private void show(String subject, Semaphore over) {
        long seconds = 0;
        try {
            while (!over.tryAcquire(TICK.toMillis(), TimeUnit.MILLISECONDS)) {
                system.print(ERASE_LINE + "waiting for " + subject + " (" + ++seconds + " s)", true);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (seconds > 0) {
            system.print(ERASE_LINE, true);
        }
    }
}
