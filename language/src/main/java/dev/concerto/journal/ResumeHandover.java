package dev.concerto.journal;

import static java.util.stream.Collectors.joining;

import dev.concerto.host.Reply;
import dev.concerto.host.requests.EffectId;
import dev.concerto.host.requests.RecordedRequest;
import dev.concerto.host.requests.Request;
import dev.concerto.host.requests.TimerRequest;
import dev.concerto.text.BadInput;
import dev.concerto.text.Json;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Switches a resumed run from its records to the live host, and decides what happens to the effects that were in
 * flight. They are relaunched only when the program first waits, since it may be about to cancel some of them.
 */
final class ResumeHandover {
    private final String journal;
    private final ResumeDecisions decisions;
    private final RunProgress progress;
    private final JournalWriter writer;
    private final Set<EffectId> inherited = new HashSet<>();
    private final long rewoundTo;
    private boolean pending;

    /** {@code rewoundTo} is the first record that {@code --retry-failed} has discarded, or 0. */
    ResumeHandover(
            String journal, ResumeDecisions decisions, RunProgress progress, JournalWriter writer, long rewoundTo) {
        this.rewoundTo = rewoundTo;
        this.journal = journal;
        this.decisions = decisions;
        this.progress = progress;
        this.writer = writer;
    }

    /** Writes nothing if it throws. */
    void begin() {
        progress.checkAnswers(decisions.answers(), journal);
        List<InFlightEffects.Effect> doubts = progress.inFlight().all().stream()
                .filter(effect -> !effect.request().isSafeToRepeat())
                .toList();
        refuseUndecided(doubts);
        ObjectNode resume = Json.object().set("options", Json.sorted(decisions.options()));
        writer.append(JournalRecord.Type.RESUME, rewoundTo == 0 ? resume : resume.put("from", rewoundTo));
        progress.inFlight().suspend();
        progress.inFlight().all().forEach(effect -> inherited.add(effect.id()));
        pending = true;
    }

    private void refuseUndecided(List<InFlightEffects.Effect> doubts) {
        if (!doubts.isEmpty() && decisions.inDoubt() == ResumeDecisions.InDoubt.STOP) {
            throw new BadInput(journal + ": the run was cut off during what may or may not have happened:"
                    + doubts.stream().map(this::line).collect(joining())
                    + "\nResume with `--in-doubt retry` to do it again, or with `--in-doubt fail` to have it fail.");
        }
    }

    private String line(InFlightEffects.Effect effect) {
        return "\n  " + effect.id() + ", "
                + new RecordedRequest(writer.hidden(Request.toJson(effect.request()))).describe();
    }

    /** The open questions, with API keys redacted. */
    List<HaltReason.Question> questions() {
        return progress.openQuestions().stream()
                .map(open -> new HaltReason.Question(open.id(), open.channel(), writer.hidden(open.payload())))
                .toList();
    }

    boolean retries() {
        return decisions.inDoubt() == ResumeDecisions.InDoubt.RETRY;
    }

    void start(EffectId id, Request.Awaited request, JournalRecorder recorder) {
        if (progress.lost().repeatsWork(request)) {
            refuseUndecided(List.of(new InFlightEffects.Effect(id, request, 0, 0)));
            inherited.add(id);
        }
        recorder.begin(id, request);
        if (!pending) {
            launch(id, request, recorder);
        }
    }

    /** Relaunches the effects that were in flight, once. */
    void complete(JournalRecorder recorder) {
        if (!pending) {
            return;
        }
        pending = false;
        InFlightEffects inFlight = progress.inFlight();
        Map<String, Long> left = inFlight.timeLeft(System.currentTimeMillis());
        ObjectNode timers = Json.object();
        left.forEach(timers::put);
        List<InFlightEffects.Effect> timersLast = inFlight.all().stream()
                .sorted(Comparator.comparingLong(
                        effect -> effect.request() instanceof TimerRequest ? effect.deadline() : 0))
                .toList();
        inFlight.relaunch(
                writer.append(JournalRecord.Type.RELAUNCH, Json.object().set("timers", timers)), left);
        for (InFlightEffects.Effect effect : timersLast) {
            Long millis = left.get(effect.id().toString());
            launch(
                    effect.id(),
                    millis == null ? (Request.Awaited) effect.request() : new TimerRequest.Sleep(millis),
                    recorder);
        }
    }

    private void launch(EffectId id, Request.Awaited request, JournalRecorder recorder) {
        Reply decision = inherited.remove(id) ? decisionOn(id, request) : null;
        if (decision == null) {
            recorder.launch(id, request);
        } else {
            recorder.decide(id, decision);
        }
    }

    private @Nullable Reply decisionOn(EffectId id, Request request) {
        JsonNode answer = decisions.answers().get(id.toString());
        if (answer != null) {
            return new Reply.Data(answer);
        }
        return !request.isSafeToRepeat() && !retries() ? InDoubtEffects.failure(request) : null;
    }
}
