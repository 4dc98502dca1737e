package dev.concerto.journal;

import dev.concerto.host.Reply;
import dev.concerto.host.requests.AnswerRequest;
import dev.concerto.host.requests.EffectId;
import dev.concerto.text.BadInput;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** The state that playback builds up and that a resume goes on from: effects in flight, open streams and answers. */
final class RunProgress {
    private final InFlightEffects inFlight = new InFlightEffects();
    private final InterruptedSessions lost = new InterruptedSessions();
    private final Map<String, Reply> answered = new HashMap<>();

    InFlightEffects inFlight() {
        return inFlight;
    }

    InterruptedSessions lost() {
        return lost;
    }

    void replayed(InFlightEffects.Effect effect, Reply reply) {
        lost.replayed(effect.id(), effect.request(), reply);
        if (effect.request() instanceof AnswerRequest.Ask) {
            answered.put(effect.id().toString(), reply);
        }
    }

    void cancel(EffectId id) {
        InFlightEffects.Effect effect = inFlight.remove(id.toString());
        if (effect != null) {
            lost.ended(effect.request());
        }
    }

    List<HaltReason.Question> openQuestions() {
        return inFlight.all().stream()
                .<HaltReason.Question>mapMulti((effect, questions) -> {
                    if (effect.request() instanceof AnswerRequest.Ask(String channel, JsonNode payload)) {
                        questions.accept(new HaltReason.Question(effect.id().toString(), channel, payload));
                    }
                })
                .toList();
    }

    /** The same answer may be given again, so that a command that was killed can simply be repeated. */
    void checkAnswers(Map<String, JsonNode> answers, String journal) {
        List<String> open =
                openQuestions().stream().map(HaltReason.Question::id).toList();
        answers.forEach((id, answer) -> {
            Reply earlier = answered.get(id);
            if (earlier != null && !earlier.equals(new Reply.Data(answer))) {
                throw new BadInput(journal + ": the question `" + id + "` has had another answer already");
            }
            if (earlier == null && !open.contains(id)) {
                throw new BadInput(journal + ": no question `" + id + "` is open; "
                        + (open.isEmpty() ? "the run has none" : "the run has " + String.join(", ", open)));
            }
        });
    }
}
