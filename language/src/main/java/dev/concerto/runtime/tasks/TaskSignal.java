package dev.concerto.runtime.tasks;

/** A one-shot event that one task waits for and another raises, such as the settling of a JavaScript promise. */
public final class TaskSignal {
    static final String NEVER_RAISED = "a handler returned a promise that nothing can settle. JavaScript settles none"
            + " while it is the caller of Concerto: return the value itself, or start the run from Java";

    private final Scheduler scheduler;
    private final Task waiter;
    private boolean raised;
    private boolean awaited;

    public TaskSignal(Scheduler scheduler) {
        this.scheduler = scheduler;
        this.waiter = scheduler.current();
    }

    public void raise() {
        raised = true;
        if (awaited) {
            scheduler.wake(waiter);
        }
    }

    public void await() {
        awaited = true;
        scheduler.signalsAwaited++;
        try {
            scheduler.waitUntil(() -> raised);
        } finally {
            awaited = false;
            scheduler.signalsAwaited--;
        }
    }
}
