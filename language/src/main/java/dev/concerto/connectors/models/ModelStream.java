package dev.concerto.connectors.models;

import dev.concerto.host.Reply;

/** One call's answer in pieces. Failures are replies, and any reply that is not {@link Reply.Data} ends it. */
public interface ModelStream {
    /** Whether opening and reading block, and so need a thread. */
    boolean waits();

    Reply open();

    /** A piece of text, or at the end the whole answer. */
    Reply next();

    /** May be called from any thread, also while another one opens or reads. */
    void close();
}
