package dev.concerto.host.journal;

import dev.concerto.host.EffectId;
import dev.concerto.host.Reply;
import dev.concerto.host.Request;
import dev.concerto.text.BadInput;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** How a run stands: what playing its records has learnt, and what going on from there needs. */
final class Progress {
    private final InFlight inFlight = new InFlight();
    private final LostState lost = new LostState();
    private final Map<String, Reply> answered = new HashMap<>();

    InFlight inFlight() {
        return inFlight;
    }

    LostState lost() {
        return lost;
    }

    void replayed(InFlight.Effect effect, Reply reply) {
        lost.replayed(effect.id(), effect.request(), reply);
        if (effect.request() instanceof Request.Ask) {
            answered.put(effect.id().toString(), reply);
        }
    }

    void cancel(EffectId id) {
        InFlight.Effect effect = inFlight.remove(id.toString());
        if (effect != null) {
            lost.ended(effect.request());
        }
    }

    List<Halt.Question> openQuestions() {
        return inFlight.all().stream()
                .<Halt.Question>mapMulti((effect, questions) -> {
                    if (effect.request() instanceof Request.Ask(String channel, JsonNode payload)) {
                        questions.accept(new Halt.Question(effect.id().toString(), channel, payload));
                    }
                })
                .toList();
    }

    /** The same answer may be given again, so that a command that was killed can simply be repeated. */
    void checkAnswers(Map<String, JsonNode> answers, String journal) {
        List<String> open = openQuestions().stream().map(Halt.Question::id).toList();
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
