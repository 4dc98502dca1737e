package dev.concerto.worker;

import dev.concerto.host.Host;
import dev.concerto.host.Reply;
import dev.concerto.host.RunHalted;
import dev.concerto.host.requests.AnswerRequest;
import dev.concerto.host.requests.EffectId;
import dev.concerto.host.requests.ModelRequest;
import dev.concerto.host.requests.Request;
import dev.concerto.host.requests.Resource;
import dev.concerto.host.requests.StreamRequest;
import dev.concerto.host.requests.SystemRequest;
import dev.concerto.host.requests.TimerRequest;
import dev.concerto.journal.InterruptedSessions;
import dev.concerto.journal.ReplyJson;
import dev.concerto.text.Json;
import dev.restate.common.Slice;
import dev.restate.sdk.endpoint.definition.AsyncResult;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Turns one attempt's effects into Restate's steps, timers and promises. The program sees a reply only as Restate has
 * recorded it, the first time too.
 */
final class RestateHost implements Host {
    private final Host live;
    private final StepRecords records;
    private final RunOutput output;
    private final RestateSteps steps;
    private final AwaitedEffects waits;
    private final OpenQuestions questions;
    private final WholeStreams streams;
    private final TimeLimitOverruns overruns = new TimeLimitOverruns();
    private final InterruptedSessions lost = new InterruptedSessions();
    private final Set<EffectId> begunLive = new HashSet<>();
    private final Deque<Completion> answered = new ArrayDeque<>();
    private volatile @Nullable RuntimeException haltedBy;

    RestateHost(Host live, RestateInvocation invocation, StepRecords records, RunOutput output, Duration suspendAfter) {
        this.live = live;
        this.records = records;
        this.output = output;
        steps = new RestateSteps(invocation, live);
        waits = new AwaitedEffects(invocation, steps, suspendAfter);
        questions = new OpenQuestions(invocation);
        streams = new WholeStreams(steps, records);
    }

    @Override
    public Reply perform(EffectId id, Request.Immediate request) {
        return unlessHalted(() -> {
            switch (request) {
                case SystemRequest.Print print -> print(print);
                case StreamRequest.CloseStream(EffectId stream) -> streams.close(stream);
                default -> {
                    writeOutput();
                    lost.ended(request);
                    return step(nameOf(id, request), request, () -> performLive(id, request));
                }
            }
            return Reply.NOTHING;
        });
    }

    /**
     * A failure to open a hashmap's file usually means that another run holds its lock, so the attempt is retried and
     * nothing is recorded.
     */
    private Reply performLive(EffectId id, Request.Immediate request) {
        Reply reply = live.perform(id, request);
        if (request.kind().resource() == Resource.STORE && reply instanceof Reply.Failed failed) {
            throw new AttemptFailed(failed.message());
        }
        return reply;
    }

    private void print(SystemRequest.Print print) {
        output.add(print);
        if (output.isFull()) {
            writeOutput();
        }
    }

    private void writeOutput() {
        List<SystemRequest.Print> prints = output.take();
        if (!prints.isEmpty()) {
            step("Print", prints.getFirst(), () -> {
                prints.forEach(print -> live.perform(EffectId.ASIDE, print));
                return Reply.NOTHING;
            });
        }
    }

    private Reply step(String name, Request request, Supplier<Reply> effect) {
        JsonNode record = records.read(steps.await(steps.submit(
                name, done -> done.accept(records.write(request, overruns.addTo(ReplyJson.write(effect.get())))))));
        overruns.takeFrom(record);
        return ReplyJson.read(record);
    }

    private static String nameOf(EffectId id, Request request) {
        return id + " " + request.getClass().getSimpleName();
    }

    @Override
    public void start(EffectId id, Request.Awaited request) {
        unlessHalted(() -> {
            switch (request) {
                case TimerRequest timer ->
                    waits.add(new AwaitedEffects.Wait(
                            id, timer, waits.timer(nameOf(id, timer), timer.millis()), () -> Reply.NOTHING));
                case AnswerRequest.Ask ask -> ask(id, ask);
                case StreamRequest.NextChunk(EffectId stream) -> answered.add(new Completion(id, streams.next(stream)));
                default -> startStep(id, request);
            }
        });
    }

    private void ask(EffectId id, AnswerRequest.Ask ask) {
        ObjectNode question = Json.object()
                .put("id", id.toString())
                .put("channel", ask.channel())
                .set("payload", ask.payload());
        Slice record = Slice.wrap(records.text(question));
        if (!StepRecords.fits(record)) {
            answered.add(new Completion(id, StepRecords.tooLarge(ask, "the question", record)));
            return;
        }
        AsyncResult<Slice> promise = questions.open(id, record);
        waits.add(new AwaitedEffects.Wait(id, ask, promise, () -> {
            questions.close(id);
            return questions.replyOf(promise);
        }));
        output.add(new SystemRequest.Print(
                Json.write(Json.object().put("type", "emit").setAll(question)) + "\n", false));
    }

    private void startStep(EffectId id, Request.Awaited request) {
        AsyncResult<Slice> result = steps.submit(
                nameOf(id, request), done -> beginLive(id, request, json -> done.accept(records.write(request, json))));
        waits.add(new AwaitedEffects.Wait(
                id, request, result, () -> replyOf(id, request, records.read(steps.await(result)))));
    }

    private void beginLive(EffectId id, Request.Awaited request, Consumer<JsonNode> done) {
        if (!waits.has(id)) {
            return;
        }
        begunLive.add(id);
        if (request instanceof ModelRequest.OpenStream open) {
            streams.readLive(id, open, done);
        } else {
            steps.startLive(id, lost.forLiveHost(request), reply -> done.accept(ReplyJson.write(reply)));
        }
    }

    private Reply replyOf(EffectId id, Request.Awaited request, JsonNode record) {
        boolean replayed = !begunLive.remove(id);
        if (request instanceof ModelRequest.OpenStream) {
            return streams.open(id, record);
        }
        Reply reply = ReplyJson.read(record);
        if (replayed) {
            lost.replayed(id, request, reply);
        }
        return reply;
    }

    @Override
    public void cancel(EffectId id) {
        unlessHalted(() -> {
            begunLive.remove(id);
            steps.cancelLive(id);
            AwaitedEffects.Wait wait = waits.remove(id);
            if (wait != null && wait.request() instanceof AnswerRequest.Ask) {
                questions.close(id);
            }
        });
    }

    /** Steps complete only through {@link #next}, because whether one has ended yet would differ in a replay. */
    @Override
    public @Nullable Completion poll() {
        return answered.poll();
    }

    @Override
    public Completion next() {
        return unlessHalted(() -> {
            if (!answered.isEmpty()) {
                return answered.remove();
            }
            writeOutput();
            overruns.waited();
            return waits.next();
        });
    }

    @Override
    public boolean overdue(String place, boolean expired) {
        return overruns.overdue(place, expired);
    }

    /** After the program has ended: writes its last output, or throws what halted it. */
    void finish() {
        RuntimeException cause = haltedBy;
        if (cause != null) {
            throw cause;
        }
        writeOutput();
    }

    @Override
    public void close() {
        live.close();
    }

    private void unlessHalted(Runnable action) {
        var _ = unlessHalted(() -> {
            action.run();
            return true;
        });
    }

    /** A suspension, a cancellation or a fault must not reach the program, which could catch it. */
    private <T> T unlessHalted(Supplier<T> action) {
        if (haltedBy == null) {
            try {
                return action.get();
            } catch (RuntimeException cause) {
                haltedBy = cause;
            }
        }
        throw new RunHalted();
    }
}
