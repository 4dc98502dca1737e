package dev.concerto.connectors.people;

import dev.concerto.connectors.async.PendingReply;
import dev.concerto.host.Reply;
import dev.concerto.host.SystemAccess;
import dev.concerto.host.requests.AnswerRequest;
import dev.concerto.text.InvalidJson;
import dev.concerto.text.Json;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Asks a person, one question at a time. A line that is JSON is that value, and any other is a string. */
public final class TerminalAnswerer implements Answerer {
    private record Question(AnswerRequest.Ask ask, PendingReply reply) {}

    private final SystemAccess system;
    private final InputLines lines;
    private final Deque<Question> open = new ArrayDeque<>();
    private final Deque<String> typedAhead = new ArrayDeque<>();
    private @Nullable Question shown;
    private @Nullable String whyEnded;

    public TerminalAnswerer(SystemAccess system, InputStream in) {
        this.system = system;
        lines = new InputLines(in, this::onLine, this::onEnd);
    }

    @Override
    public synchronized void ask(AnswerRequest.Ask ask, PendingReply reply) {
        var question = new Question(ask, reply);
        reply.onCancel(() -> withdraw(question));
        lines.start();
        open.add(question);
        advance();
    }

    private synchronized void withdraw(Question question) {
        open.remove(question);
        advance();
    }

    private synchronized void onLine(String line) {
        typedAhead.add(line);
        advance();
    }

    private synchronized void onEnd(String why) {
        whyEnded = why;
        advance();
    }

    private void advance() {
        for (Question first = open.peek(); first != null; first = open.peek()) {
            if (!first.equals(shown)) {
                shown = first;
                show(first.ask());
            }
            if (!typedAhead.isEmpty()) {
                open.remove().reply().complete(replyOf(typedAhead.remove()));
            } else if (whyEnded != null) {
                open.remove().reply().complete(Answerer.nobody(first.ask(), whyEnded));
            } else {
                return;
            }
        }
    }

    private void show(AnswerRequest.Ask question) {
        // The question may quote a model, whose control characters must not redraw what is being approved.
        String text = question.channel() + (question.payload().isNull() ? "" : " " + Json.write(question.payload()));
        system.print("? " + text.replaceAll("\\p{Cc}", "\uFFFD") + "\n> ", true);
    }

    private static Reply replyOf(String line) {
        try {
            return new Reply.Data(Json.parse(line));
        } catch (InvalidJson plainText) {
            return Reply.text(line);
        }
    }
}
