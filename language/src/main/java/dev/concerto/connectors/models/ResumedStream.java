package dev.concerto.connectors.models;

import dev.concerto.connectors.async.Cancellable;
import dev.concerto.host.Reply;
import dev.concerto.host.messages.ChatMessage;
import dev.concerto.host.messages.ModelCall;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * The rest of a stream whose beginning a program read before its process died. The call is made again and the known
 * text is skipped. If the model now says something else, it is shown its earlier words and asked to go on from them.
 */
final class ResumedStream implements Model.StreamListener, Cancellable {
    private static final String GO_ON =
            "Your reply was cut off. Continue it from exactly where it stops, and repeat none of it.";

    private final ModelRouter router;
    private final ModelCall call;
    private final String seen;
    private final Model.StreamListener program;
    private final CompletableFuture<Cancellable> repetition = new CompletableFuture<>();
    private final CompletableFuture<Cancellable> continuation = new CompletableFuture<>();
    private int matched;
    private boolean diverged;

    ResumedStream(ModelRouter router, ModelCall call, String seen, Model.StreamListener program) {
        this.router = router;
        this.call = call;
        this.seen = seen;
        this.program = program;
    }

    Cancellable start() {
        repetition.complete(router.forCall(call).stream(this));
        return this;
    }

    @Override
    public void opened() {}

    @Override
    public void chunks(List<String> texts) {
        List<String> unseen = new ArrayList<>();
        for (String text : texts) {
            int common = Math.min(text.length(), seen.length() - matched);
            if (diverged || !seen.regionMatches(matched, text, 0, common)) {
                askToContinue();
                return;
            }
            matched += common;
            if (common < text.length()) {
                unseen.add(text.substring(common));
            }
        }
        program.chunks(unseen);
    }

    @Override
    public void ended(Reply last) {
        if (diverged || (last instanceof Reply.Answer && matched < seen.length())) {
            askToContinue();
        } else {
            program.ended(last);
        }
    }

    private void askToContinue() {
        if (diverged) {
            return;
        }
        diverged = true;
        var _ = repetition.thenAccept(Cancellable::cancel);
        router.warn("model '" + call.caller()
                + "' began its reply differently this time, so it is asked to continue the text that was read");
        List<ChatMessage> messages = new ArrayList<>(call.messages());
        messages.add(new ChatMessage("assistant", seen));
        messages.add(new ChatMessage("user", GO_ON));
        continuation.complete(router.forCall(call.withMessages(messages)).stream(new Continuation()));
    }

    @Override
    public void cancel() {
        var _ = repetition.thenAccept(Cancellable::cancel);
        var _ = continuation.thenAccept(Cancellable::cancel);
    }

    /** Passes the rest on, and puts the text that was seen in front of the whole answer. */
    private final class Continuation implements Model.StreamListener {
        @Override
        public void opened() {}

        @Override
        public void chunks(List<String> texts) {
            program.chunks(texts);
        }

        @Override
        public void ended(Reply last) {
            program.ended(last instanceof Reply.Answer answer ? withSeenText(answer) : last);
        }

        private Reply withSeenText(Reply.Answer answer) {
            ChatMessage rest = answer.message();
            return new Reply.Answer(
                    ChatMessage.assistant(seen + rest.content(), rest.toolCalls(), rest.echo()),
                    answer.finish(),
                    answer.model(),
                    answer.tokensIn(),
                    answer.tokensOut(),
                    answer.latencyMillis());
        }
    }
}
