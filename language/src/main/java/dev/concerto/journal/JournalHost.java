package dev.concerto.journal;

import static java.util.Objects.requireNonNull;

import dev.concerto.host.Host;
import dev.concerto.host.Reply;
import dev.concerto.host.RunHalted;
import dev.concerto.host.requests.EffectId;
import dev.concerto.host.requests.Request;
import dev.concerto.host.requests.Resource;
import dev.concerto.text.BadInput;
import org.jspecify.annotations.Nullable;

/** Answers from the records while there are any, and from then on records what the live host answers. */
final class JournalHost implements Host {
    /** What a run needs to go on live once its records are used up. */
    record Continuation(JournalWriter writer, ResumeHandover takeover) {}

    private final Host live;
    private final RunProgress progress;
    private final @Nullable JournalPlayback playback;

    /** Null in a replay. */
    private final @Nullable Continuation continuation;

    private @Nullable JournalRecorder recorder;
    private volatile @Nullable HaltReason halt;

    JournalHost(
            Host live, RunProgress progress, @Nullable JournalPlayback playback, @Nullable Continuation continuation) {
        this.live = live;
        this.progress = progress;
        this.playback = playback;
        this.continuation = continuation;
    }

    @Nullable
    HaltReason halt() {
        return halt;
    }

    private interface Step<T extends @Nullable Object, E extends Exception> {
        T take() throws E;
    }

    /** Once the run has halted, every later request throws without being read, recorded or carried out. */
    private <T extends @Nullable Object, E extends Exception> T unlessHalted(Step<T, E> step) throws E {
        if (halt != null) {
            throw new RunHalted();
        }
        try {
            return step.take();
        } catch (BadInput refusal) {
            throw halted(new HaltReason.Refused(refusal.getMessage()));
        } catch (RunHalted _) {
            throw halted(new HaltReason.Interrupted());
        }
    }

    private RunHalted halted(HaltReason reason) {
        if (halt == null) {
            halt = reason;
        }
        return new RunHalted();
    }

    /** Null once the records are used up. */
    private @Nullable JournalPlayback playing() {
        return playback != null && playback.hasMore() ? playback : null;
    }

    private ResumeHandover takeover() {
        if (continuation == null) {
            throw halted(new HaltReason.Unfinished());
        }
        return continuation.takeover();
    }

    private JournalRecorder recorder() {
        if (recorder == null) {
            if (playback != null) {
                takeover().begin();
            }
            recorder = new JournalRecorder(live, requireNonNull(continuation).writer(), progress);
        }
        return recorder;
    }

    @Override
    public Reply perform(EffectId id, Request.Immediate request) {

        if (id.equals(EffectId.ASIDE) || request instanceof Request.Release) {
            progress.lost().ended(request);
            return live.perform(id, request);
        }
        return unlessHalted(() -> {
            JournalPlayback records = playing();
            return records == null ? recorder().perform(id, request) : performAgain(records, id, request);
        });
    }

    private Reply performAgain(JournalPlayback records, EffectId id, Request.Immediate request) {
        Reply reply = records.perform(id, request);
        if (reply == null) {
            return recorder()
                    .finish(id, takeover().retries() ? live.perform(id, request) : InDoubtEffects.failure(request));
        }
        return continuation == null && request.kind().resource() == Resource.OUTPUT ? live.perform(id, request) : reply;
    }

    @Override
    public void start(EffectId id, Request.Awaited request) {
        unlessHalted(() -> {
            JournalPlayback records = playing();
            if (records == null) {
                takeover().start(id, request, recorder());
            } else {
                records.start(id, request);
            }
            return id;
        });
    }

    @Override
    public void cancel(EffectId id) {
        progress.cancel(id);
        live.cancel(id);
        JournalRecorder active = recorder;
        if (active != null) {
            unlessHalted(() -> {
                active.cancelled(id);
                return id;
            });
        }
    }

    @Override
    public @Nullable Completion poll() {
        return unlessHalted(() -> {
            JournalPlayback records = playing();
            return records == null ? launched().poll() : records.poll();
        });
    }

    @Override
    public Completion next() throws InterruptedException {
        return unlessHalted(() -> {
            JournalPlayback records = playing();
            Completion completion = records == null ? launched().next() : records.next();
            if (completion == null) {
                throw halted(new HaltReason.Paused(takeover().questions()));
            }
            return completion;
        });
    }

    private JournalRecorder launched() {
        JournalRecorder active = recorder();
        takeover().complete(active);
        return active;
    }

    @Override
    public boolean overdue(String place, boolean expired) {
        return unlessHalted(() -> {
            JournalPlayback records = playing();
            if (records != null) {
                return records.overdue(place);
            }
            if (expired) {
                recorder().overdue(place);
            }
            return expired;
        });
    }

    @Override
    public void close() {
        live.close();
    }
}
