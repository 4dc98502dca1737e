package dev.concerto.connectors.models;

import dev.concerto.host.Reply;
import dev.concerto.host.messages.ChatMessage;
import dev.concerto.host.messages.ModelCall;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The rest of a stream whose beginning a program read before its process died. The call is made again and the known
 * text is skipped. If the model now says something else, it is shown its earlier words and asked to go on from them.
 */
final class ResumedStream implements ModelStream {
    private static final String GO_ON =
            "Your reply was cut off. Continue it from exactly where it stops, and repeat none of it.";

    private final Function<ModelCall, Model> models;
    private final Consumer<String> warn;
    private final ModelCall call;
    private final String seen;
    private volatile ModelStream stream;
    private volatile boolean closed;
    private boolean caughtUp;

    /** What the stream's final answer lacks. */
    private String omitted = "";

    ResumedStream(Function<ModelCall, Model> models, Consumer<String> warn, ModelCall call, String seen) {
        this.models = models;
        this.warn = warn;
        this.call = call;
        this.seen = seen;
        stream = models.apply(call).stream();
    }

    @Override
    public boolean waits() {
        return stream.waits();
    }

    @Override
    public Reply open() {
        return stream.open();
    }

    @Override
    public Reply next() {
        Reply reply = caughtUp ? stream.next() : catchUp();
        return reply instanceof Reply.Answer answer ? completed(answer) : reply;
    }

    private Reply catchUp() {
        caughtUp = true;
        if (open() instanceof Reply.Failed failed) {
            return failed;
        }
        int matched = 0;
        while (matched < seen.length()) {
            Reply reply = stream.next();
            if (reply instanceof Reply.Failed) {
                return reply;
            }
            String piece = reply instanceof Reply.Data data ? data.value().stringValue() : "";
            int common = Math.min(piece.length(), seen.length() - matched);
            if (reply instanceof Reply.Answer || !seen.regionMatches(matched, piece, 0, common)) {
                return continuation();
            }
            if (common < piece.length()) {
                return Reply.text(piece.substring(common));
            }
            matched += common;
        }
        return stream.next();
    }

    private Reply continuation() {
        warn.accept("model '" + call.caller()
                + "' began its reply differently this time, so it is asked to continue the text that was read");
        List<ChatMessage> messages = new ArrayList<>(call.messages());
        messages.add(new ChatMessage("assistant", seen));
        messages.add(new ChatMessage("user", GO_ON));
        omitted = seen;
        stream.close();
        stream = models.apply(call.withMessages(messages)).stream();
        if (closed) {
            stream.close();
        }
        return open() instanceof Reply.Failed failed ? failed : stream.next();
    }

    private Reply completed(Reply.Answer answer) {
        ChatMessage rest = answer.message();
        return omitted.isEmpty()
                ? answer
                : new Reply.Answer(
                        ChatMessage.assistant(omitted + rest.content(), rest.toolCalls(), rest.echo()),
                        answer.finish(),
                        answer.model(),
                        answer.tokensIn(),
                        answer.tokensOut(),
                        answer.latencyMillis());
    }

    @Override
    public void close() {
        closed = true;
        stream.close();
    }
}
