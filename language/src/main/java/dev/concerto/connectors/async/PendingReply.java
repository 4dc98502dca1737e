package dev.concerto.connectors.async;

import dev.concerto.host.Reply;
import dev.concerto.host.requests.EffectId;
import dev.concerto.library.ErrorType;
import dev.concerto.text.InternalFailures;

/** The reply to one started effect. Any thread may complete it, and only the first reply counts. */
public final class PendingReply {
    private final EffectId id;
    private final ErrorType errorType;
    private final PendingEffects effects;
    private Cancellable work = Cancellable.NOTHING;

    PendingReply(EffectId id, ErrorType errorType, PendingEffects effects) {
        this.id = id;
        this.errorType = errorType;
        this.effects = effects;
    }

    public EffectId id() {
        return id;
    }

    public void complete(Reply reply) {
        effects.arrive(this, reply);
    }

    /**
     * Completes it ahead of other replies, so that its task goes on without a switch. Only the thread that starts the
     * effect may call it.
     */
    public void completeFirst(Reply reply) {
        effects.arriveFirst(this, reply);
    }

    /** For a bug, or for a resource that the system has refused. */
    public void failWith(Throwable cause) {
        complete(new Reply.Failed(errorType, InternalFailures.describe(cause), true));
    }

    /** Names the work to stop if the effect is cancelled. Only the thread that starts the effect may call it. */
    public void onCancel(Cancellable toStop) {
        work = toStop;
    }

    void cancel() {
        work.cancel();
    }
}
