package dev.concerto.launcher.run;

import dev.concerto.journal.HaltReason;
import dev.concerto.launcher.report.MessageWording;
import dev.concerto.launcher.session.CommandSession;
import dev.concerto.launcher.session.ExitCode;
import dev.concerto.text.BadInput;
import dev.concerto.text.Json;
import java.util.List;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Tells the user why a journaled run stopped, and how to resume it. */
final class HaltReporter {
    private HaltReporter() {}

    /** Returns the exit status. */
    static int report(CommandSession session, String journal, HaltReason halt) {
        switch (halt) {
            case HaltReason.Refused(String message) -> {
                session.report(new BadInput(message));
                return ExitCode.FAILURE;
            }
            case HaltReason.Paused(List<HaltReason.Question> questions) -> ask(session, journal, questions);
            case HaltReason.Unfinished _ ->
                session.tell("The recording stops here, before the run's end. " + goOn(journal));
            case HaltReason.Interrupted _ -> session.tell("The run has stopped. " + goOn(journal));
        }
        return ExitCode.PAUSED;
    }

    private static String goOn(String journal) {
        return "Go on with `concerto resume " + MessageWording.forShell(journal) + "`.";
    }

    /** Prints each payload as JSON, so that line breaks or escape codes from a model cannot fake another question. */
    private static void ask(CommandSession session, String journal, List<HaltReason.Question> questions) {
        if (session.reportsJson()) {
            ObjectNode line = Json.object().put("type", "paused");
            ArrayNode list = line.putArray("questions");
            questions.forEach(question -> list.addObject()
                    .put("id", question.id())
                    .put("channel", question.channel())
                    .set("payload", question.payload()));
            session.print(Json.write(line) + "\n");
            return;
        }
        questions.forEach(question -> session.print("[question " + question.id() + "] "
                + question.channel().replaceAll("\\p{Cc}", "\uFFFD") + " " + Json.write(question.payload()) + "\n"));
        session.tell("The run waits for " + (questions.size() == 1 ? "an answer" : questions.size() + " answers")
                + ". Go on with: concerto resume " + MessageWording.forShell(journal) + " --answer '"
                + questions.getFirst().id() + "=JSON'");
    }
}
