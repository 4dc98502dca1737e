package dev.concerto.connectors.models;

import dev.concerto.host.Reply;

/** What answers one call. Failures are replies. It has a place in its connection's queue, so answer or open it. */
public interface Model {
    /** Whether answering blocks, and so needs a thread. An interrupt then stops it. */
    boolean waits();

    Reply answer();

    /** A stream that is not yet open. */
    ModelStream stream();
}
