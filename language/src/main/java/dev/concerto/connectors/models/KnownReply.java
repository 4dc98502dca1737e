package dev.concerto.connectors.models;

import dev.concerto.connectors.async.Cancellable;
import dev.concerto.host.Reply;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A reply that needs no waiting: the offline model's answer, streamed word by word, or a call's certain failure. */
record KnownReply(Reply reply) implements Model {
    @Override
    public Cancellable answer(Consumer<Reply> onReply) {
        onReply.accept(reply);
        return Cancellable.NOTHING;
    }

    @Override
    public Cancellable stream(StreamListener listener) {
        if (reply instanceof Reply.Answer answer) {
            listener.opened();
            listener.chunks(words(answer.message().content()));
        }
        listener.ended(reply);
        return Cancellable.NOTHING;
    }

    private static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            int space = text.indexOf(' ', start);
            int end = space < 0 ? text.length() : space + 1;
            words.add(text.substring(start, end));
            start = end;
        }
        return words;
    }

    @Override
    public boolean isRemote() {
        return false;
    }
}
