package dev.concerto.host;

import org.jspecify.annotations.Nullable;

/** A host that passes everything on to another. Wrappers override what they change. */
public abstract class ForwardingHost implements Host {
    private final Host inner;

    protected ForwardingHost(Host inner) {
        this.inner = inner;
    }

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
    public @Nullable Completion poll() {
        return inner.poll();
    }

    @Override
    public Completion next() throws InterruptedException {
        return inner.next();
    }

    @Override
    public void close() {
        inner.close();
    }
}
