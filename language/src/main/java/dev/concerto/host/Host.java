package dev.concerto.host;

import dev.concerto.host.requests.EffectId;
import dev.concerto.host.requests.Request;
import org.jspecify.annotations.Nullable;

/**
 * Carries out a run's effects. One thread calls it at a time. A failure is a {@link Reply.Failed}, and the only exception is {@link RunHalted}.
 *
 * <p>The order in which {@link #poll} and {@link #next} hand back completions is all that decides how tasks interleave.
 */
public interface Host extends AutoCloseable {
    record Completion(EffectId id, Reply reply) {}

    /** Carries out an effect synchronously. No other task runs meanwhile. */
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

    /**
     * Whether to stop a task that computes under a time limit. It is asked before each of that task's effects and waits,
     * and again and again once the clock says that the limit has {@code expired}.
     *
     * @param place how far the task has come, which is the same in every run of a program
     */
    default boolean overdue(String place, boolean expired) {
        return expired;
    }

    /** Ends whatever is still running. */
    @Override
    void close();
}
