package dev.concerto.journal;

import dev.concerto.host.Host;
import dev.concerto.host.Reply;
import dev.concerto.host.requests.EffectId;
import dev.concerto.host.requests.Request;
import dev.concerto.host.requests.Resource;
import dev.concerto.host.requests.TimerRequest;
import dev.concerto.library.ErrorType;
import dev.concerto.text.BadInput;
import dev.concerto.text.Json;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** Carries out effects on the live host, and writes each reply down before the program sees it. */
final class JournalRecorder {

    /**
     * Ctrl-C may kill a child before this process sees the signal. This delay keeps that from being recorded as the
     * child's failure.
     */
    private static final Duration GRACE = Duration.ofMillis(50);

    private final Host live;
    private final JournalWriter writer;
    private final RunProgress progress;

    /** Completions that come from the flags of {@code resume}, such as {@code --answer}, and not from the live host. */
    private final Deque<Host.Completion> decided = new ArrayDeque<>();

    private final Set<EffectId> unanswered = new HashSet<>();

    JournalRecorder(Host live, JournalWriter writer, RunProgress progress) {
        this.live = live;
        this.writer = writer;
        this.progress = progress;
    }

    private void write(JournalRecord.Type type, ObjectNode fields) {
        progress.inFlight().tick(writer.append(type, fields));
    }

    private static ObjectNode about(EffectId id) {
        return Json.object().put("id", id.toString());
    }

    Reply perform(EffectId id, Request.Immediate request) {
        if (!request.isSafeToRepeat()) {
            begin(id, request);
            return finish(id, live.perform(id, request));
        }
        ObjectNode call = about(id).set("request", Request.toJson(request));
        if (request.kind().resource() == Resource.OUTPUT) {
            // Recorded before it is printed, so that a resume never prints it again.
            write(JournalRecord.Type.CALL, call);
            return live.perform(id, request);
        }
        Reply reply = live.perform(id, request);
        if (request.kind().resource() == Resource.STORE && reply instanceof Reply.Failed failed) {
            // A full disk or a held lock is not recorded, or every resume would fail in the same way.
            throw new BadInput(failed.message());
        }
        write(JournalRecord.Type.CALL, call.set("reply", ReplyJson.write(reply)));
        return reply;
    }

    /** An effect that is not safe to repeat is synced first, or a resume after a power cut could repeat it unasked. */
    void begin(EffectId id, Request request) {
        write(JournalRecord.Type.START, about(id).set("request", Request.toJson(request)));
        if (!request.isSafeToRepeat()) {
            writer.sync();
        }
        progress.inFlight().add(id, request);
    }

    void launch(EffectId id, Request.Awaited request) {
        live.start(id, progress.lost().forLiveHost(request));
    }

    void decide(EffectId id, Reply reply) {
        decided.add(new Host.Completion(id, reply));
    }

    Reply finish(EffectId id, Reply reply) {
        InFlightEffects.Effect effect = progress.inFlight().remove(id.toString());
        if (reply instanceof Reply.Failed
                && effect != null
                && effect.request().kind().resource() == Resource.PROCESS) {
            LockSupport.parkNanos(GRACE.toNanos());
        }
        write(JournalRecord.Type.DONE, about(id).set("reply", ReplyJson.write(reply)));
        return reply;
    }

    void cancelled(EffectId id) {
        unanswered.remove(id);
        write(JournalRecord.Type.CANCEL, about(id));
    }

    void overdue(String place) {
        write(JournalRecord.Type.OVERDUE, Json.object().put("place", place));
    }

    Host.@Nullable Completion poll() {
        while (true) {
            Host.Completion completion = decided.isEmpty() ? live.poll() : decided.remove();
            if (completion == null || accept(completion)) {
                return completion;
            }
        }
    }

    /** Null if the run must pause. */
    Host.@Nullable Completion next() throws InterruptedException {
        while (true) {
            Host.Completion completion = poll();
            if (completion != null) {
                return completion;
            }
            if (waitsOnlyForPeople()) {
                write(JournalRecord.Type.PAUSE, Json.object());
                writer.sync();
                return null;
            }
            completion = live.next();
            if (accept(completion)) {
                return completion;
            }
        }
    }

    private boolean waitsOnlyForPeople() {
        return !unanswered.isEmpty()
                && progress.inFlight().all().stream()
                        .allMatch(effect ->
                                effect.request() instanceof TimerRequest.Deadline || unanswered.contains(effect.id()));
    }

    /** A question that nobody here can answer stays open. */
    private boolean accept(Host.Completion completion) {
        InFlightEffects.Effect effect = progress.inFlight().get(completion.id().toString());
        if (effect == null) {
            return false;
        }
        if (completion.reply() instanceof Reply.Failed failed && failed.type() == ErrorType.NO_LISTENER) {
            unanswered.add(effect.id());
            return false;
        }
        finish(effect.id(), completion.reply());
        return true;
    }
}
