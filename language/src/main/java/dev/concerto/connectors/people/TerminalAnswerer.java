package dev.concerto.connectors.people;

import dev.concerto.host.Reply;
import dev.concerto.host.SystemAccess;
import dev.concerto.host.requests.AnswerRequest;
import dev.concerto.host.requests.EffectId;
import dev.concerto.text.InvalidJson;
import dev.concerto.text.Json;
import java.io.InputStream;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Asks a person, one question at a time. A line that is JSON is that value, and any other is a string. */
public final class TerminalAnswerer implements Answerer {
    private record Typed(String text, boolean isEnd) {}

    private final SystemAccess system;
    private final BlockingQueue<Typed> typed = new LinkedBlockingQueue<>();
    private final Semaphore floor = new Semaphore(1, true);
    private final InputLines lines;

    public TerminalAnswerer(SystemAccess system, InputStream in) {
        this.system = system;
        lines = new InputLines(in, line -> typed.add(new Typed(line, false)), why -> typed.add(new Typed(why, true)));
    }

    @Override
    public Supplier<Reply> ask(EffectId id, AnswerRequest.Ask question) {
        lines.start();
        return () -> {
            try {
                floor.acquire();
                try {
                    return prompt(question);
                } finally {
                    floor.release();
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return Answerer.nobody(question, "the question was withdrawn");
            }
        };
    }

    private Reply prompt(AnswerRequest.Ask question) throws InterruptedException {
        // The question may quote a model, whose control characters must not redraw what is being approved.
        String shown = question.channel() + (question.payload().isNull() ? "" : " " + Json.write(question.payload()));
        system.print("? " + shown.replaceAll("\\p{Cc}", "\uFFFD") + "\n> ", true);
        Typed answer = typed.take();
        if (answer.isEnd()) {
            typed.add(answer);
            return Answerer.nobody(question, answer.text());
        }
        try {
            return new Reply.Data(Json.parse(answer.text()));
        } catch (InvalidJson plainText) {
            return Reply.text(answer.text());
        }
    }
}
