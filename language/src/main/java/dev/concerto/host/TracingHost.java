package dev.concerto.host;

import dev.concerto.host.requests.EffectId;
import dev.concerto.host.requests.Request;

/** Writes a line to standard error for each effect that a task waits for, and for how it ends. */
public final class TracingHost extends ForwardingHost {
    private final SystemAccess system;

    public TracingHost(Host inner, SystemAccess system) {
        super(inner);
        this.system = system;
    }

    @Override
    public void start(EffectId id, Request.Awaited request) {
        trace(id, request.activity());
        super.start(id, request);
    }

    @Override
    public void cancel(EffectId id) {
        trace(id, "is cancelled");
        super.cancel(id);
    }

    @Override
    protected void completed(Completion completion) {
        trace(
                completion.id(),
                switch (completion.reply()) {
                    case Reply.Failed failed -> "fails: " + failed.message();
                    case Reply.Answer answer ->
                        "is answered: " + answer.tokensIn() + " tokens in, " + answer.tokensOut() + " out";
                    case Reply.Data _ -> "is done";
                });
    }

    private void trace(EffectId id, String what) {
        system.print("[DEBUG] " + id + " " + what + "\n", true);
    }
}
