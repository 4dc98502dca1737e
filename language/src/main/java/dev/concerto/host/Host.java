package dev.concerto.host;

import org.jspecify.annotations.Nullable;

/**
 * Carries out a run's effects. One thread calls it at a time. A failure is a {@link Reply.Failed}, never an exception.
 *
 * <p>The order in which {@link #poll} and {@link #next} hand back completions is all that decides how tasks interleave.
 */
public interface Host extends AutoCloseable {
    record Completion(EffectId id, Reply reply) {}

    /** Carries out an effect for which a task does not give way. */
    Reply perform(EffectId id, Request.Immediate request);

    /** Begins an effect and returns at once. */
    void start(EffectId id, Request.Awaited request);

    /** Stops a started effect, with its request or process. A completion that still arrives for it is ignored. */
    void cancel(EffectId id);

    /** The next completion if one is there already. */
    @Nullable
    Completion poll();

    /** Waits for the next completion. It is called only when every task waits. */
    Completion next() throws InterruptedException;

    /** Ends whatever is still running. */
    @Override
    void close();
}
