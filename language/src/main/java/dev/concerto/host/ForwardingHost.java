package dev.concerto.host;

import dev.concerto.host.requests.EffectId;
import dev.concerto.host.requests.Request;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** A host that passes everything on to another. A wrapper overrides what it watches, or answers an effect itself. */
public abstract class ForwardingHost implements Host {
    private final Host inner;
    private final Deque<Completion> answered = new ArrayDeque<>();

    protected ForwardingHost(Host inner) {
        this.inner = inner;
    }

    /** Completes an effect without the inner host. */
    protected final void answer(EffectId id, Reply reply) {
        answered.add(new Completion(id, reply));
    }

    /** Sees each completion before it is handed back. */
    protected void completed(Completion completion) {}

    @Override
    public Reply perform(EffectId id, Request.Immediate request) {
        return inner.perform(id, request);
    }

    @Override
    public void start(EffectId id, Request.Awaited request) {
        inner.start(id, request);
    }

    @Override
    public void cancel(EffectId id) {
        inner.cancel(id);
    }

    @Override
    public final @Nullable Completion poll() {
        Completion completion = answered.isEmpty() ? inner.poll() : answered.remove();
        if (completion != null) {
            completed(completion);
        }
        return completion;
    }

    @Override
    public Completion next() throws InterruptedException {
        Completion completion = answered.isEmpty() ? inner.next() : answered.remove();
        completed(completion);
        return completion;
    }

    @Override
    public final boolean overdue(String place, boolean expired) {
        return inner.overdue(place, expired);
    }

    @Override
    public void close() {
        inner.close();
    }
}
