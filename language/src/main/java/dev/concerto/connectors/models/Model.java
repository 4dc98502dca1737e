package dev.concerto.connectors.models;

import dev.concerto.connectors.async.Cancellable;
import dev.concerto.host.Reply;
import java.util.List;
import java.util.function.Consumer;

/** What answers one call, once. It may call back before it returns, and a failure is a reply like any other. */
interface Model {
    /** Takes a streamed answer. */
    interface StreamListener {
        /** The provider has accepted the call. A call that fails before that only ends. */
        void opened();

        /** The pieces of text that arrived together. */
        void chunks(List<String> texts);

        /** The whole answer, or the failure. */
        void ended(Reply last);
    }

    Cancellable answer(Consumer<Reply> onReply);

    Cancellable stream(StreamListener listener);

    /** Whether its reply takes time, so that no program can count on its order among other replies. */
    boolean isRemote();
}
