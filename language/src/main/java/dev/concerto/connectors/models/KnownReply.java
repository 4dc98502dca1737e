package dev.concerto.connectors.models;

import dev.concerto.host.Reply;

/** A reply that needs no waiting: the offline model's answer, streamed word by word, or a call's certain failure. */
record KnownReply(Reply answer) implements Model {
    @Override
    public boolean waits() {
        return false;
    }

    @Override
    public ModelStream stream() {
        return new Words(answer);
    }

    private static final class Words implements ModelStream {
        private final Reply whole;
        private final String text;
        private int position;

        Words(Reply whole) {
            this.whole = whole;
            this.text = whole instanceof Reply.Answer turn ? turn.message().content() : "";
        }

        @Override
        public boolean waits() {
            return false;
        }

        @Override
        public Reply open() {
            return whole instanceof Reply.Failed ? whole : Reply.NOTHING;
        }

        @Override
        public Reply next() {
            if (position == text.length()) {
                return whole;
            }
            int start = position;
            int space = text.indexOf(' ', start);
            position = space < 0 ? text.length() : space + 1;
            return Reply.text(text.substring(start, position));
        }

        @Override
        public void close() {
            position = text.length();
        }
    }
}
