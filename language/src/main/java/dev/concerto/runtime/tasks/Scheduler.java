package dev.concerto.runtime.tasks;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.TruffleContext;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.debug.Debugger;
import dev.concerto.host.Host;
import dev.concerto.host.Reply;
import dev.concerto.host.requests.EffectId;
import dev.concerto.host.requests.Request;
import dev.concerto.values.Nil;
import dev.concerto.values.Panic;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Passes the baton, in the order of the {@link RunQueue}.
 *
 * <p>A task leaves the Truffle context before it hands the baton on. The context can thus stay single-threaded, which
 * JavaScript in the same context requires.
 *
 * <p>When the context is cancelled or interrupted, the tasks still unwind one at a time, and the root task last.
 */
public final class Scheduler {
    /** Twice the depth that programs are promised. Counting makes the limit the same in every run, compiled or not. */
    public static final int MAX_CALL_DEPTH = 20_000;

    /** Where a small stack starts counting, so that a function needs only the one comparison with the maximum. */
    static final int SMALL_STACK_BIAS = MAX_CALL_DEPTH - TaskThreads.SMALL_STACK_CALLS;

    private final TruffleContext context;
    private final HostCalls host;
    private final TimeLimits limits;
    private final Runnable beforeIdle;
    private final Env env;
    private final RunQueue queue;
    private final TaskThreads threads = new TaskThreads();
    private final TaskRunner runner;
    private final ManyThreadsSwitch manyThreads;
    private final Task root = new Task("main", null, () -> Nil.VALUE);
    private volatile Task current = root;
    private final AtomicBoolean running = new AtomicBoolean();
    private final StopRequest stop = new StopRequest(this::detachIfCancelling);

    /** The thread that runs guest code; null during a switch between tasks. */
    private volatile @Nullable Thread holder;

    /** How many tasks wait for a {@link TaskSignal}. */
    int signalsAwaited;

    private boolean paused;

    /** How deep the current task's calls nest. */
    private int callDepth;

    public Scheduler(Env env, Host host, Runnable beforeIdle) {
        this.context = env.getContext();
        this.host = new HostCalls(host, stop);
        this.queue = new RunQueue(root, this.host, stop);
        this.limits = new TimeLimits(env, this.host, this::computing);
        this.beforeIdle = beforeIdle;
        this.env = env;
        this.runner = new TaskRunner(this, context, queue, stop, threads);
        this.manyThreads = new ManyThreadsSwitch(env, threads);
        root.started = true;
    }

    public boolean isRunning() {
        return running.get();
    }

    public boolean isDebugged() {
        return Debugger.find(env).getSessionCount() > 0;
    }

    public int callDepth() {
        return callDepth;
    }

    public void setCallDepth(int depth) {
        callDepth = depth;
    }

    /** Whether calls have reached {@link #MAX_CALL_DEPTH} only because the current task's stack is small. */
    public boolean canExtendStack() {
        return current.onSmallStack;
    }

    /** Goes on with the current task on a large stack, until {@code call} returns. */
    public Object onLargeStack(Supplier<Object> call) {
        Task task = current;
        int depth = callDepth;
        task.onSmallStack = false;
        holder = null;
        try {
            return new StackExtension(context, stop).run(threads, () -> {
                takeBaton(task, depth - SMALL_STACK_BIAS);
                return call.get();
            });
        } finally {
            if (!task.detached) {
                task.onSmallStack = true;
                takeBaton(task, depth);
            }
        }
    }

    /** Runs {@code body} on this thread. Tasks that outlive it are cancelled; one that failed unseen fails the run. */
    public Object runRoot(Supplier<Object> body) {
        if (!running.compareAndSet(false, true)) {
            if (!Thread.currentThread().equals(holder)) {
                throw Panic.at(
                        null, "the context is running a program for another thread; give each thread its own context");
            }
            return body.get();
        }
        holder = Thread.currentThread();
        runner.setDebugged(isDebugged());
        try {
            Object result = guarded(body);
            queue.throwUnseenFailure();
            return result;
        } finally {
            endTasks();
        }
    }

    private void endTasks() {
        // Interrupts are deferred, or the root task could not leave the context to let the other tasks unwind.
        boolean allowed = TruffleSafepoint.getCurrent().setAllowSideEffects(false);
        try {
            if (!root.detached) {
                List.copyOf(queue.unfinished).forEach(this::cancel);
            }
            while (!root.detached && !queue.unfinished.isEmpty()) {
                queue.unfinished.iterator().next().whenDone.add(() -> wake(root));
                giveWay();
            }
        } finally {
            TruffleSafepoint.getCurrent().setAllowSideEffects(allowed);
            holder = null;
            if (!root.detached) {
                release();
            }
        }
    }

    /**
     * In a cancelled context the root task cannot wait for the others, so they unwind after its thread has left the
     * context.
     */
    private void release() {
        if (queue.unfinished.isEmpty()) {
            queue.forgetFailures();
            stop.reset();
            running.set(false);
            return;
        }
        Thread leaving = Thread.currentThread();
        stop.request();
        Thread.ofVirtual().name("concerto-unwind").start(() -> {
            ContextExitProbe.await(env, leaving);
            runner.handOver(queue.takeNext());
        });
    }

    /**
     * A thread that cancels its own context, as a statement limit does, blocks until the others have left, so it first
     * passes the baton on.
     */
    private void detachIfCancelling() {
        if (Thread.currentThread().equals(holder)) {
            current.detached = true;
            queue.unfinished.remove(current);
            holder = null;
            runner.handOver(queue.takeNext());
        }
    }

    static Object guarded(Supplier<Object> body) {
        try {
            return body.get();
        } catch (StackOverflowError e) {
            throw Panic.of("stack overflow: calls or values nest too deeply");
        }
    }

    /**
     * Runs a debugger's expression, which may not wait or change the world: DevTools evaluates its console's input at
     * each keystroke, and a watch at each step.
     */
    public Object whilePaused(Supplier<Object> expression) {
        paused = true;
        try {
            return guarded(expression);
        } finally {
            paused = false;
        }
    }

    private void refuseWhilePaused() {
        if (paused) {
            throw Panic.of("a debugger's expression cannot call a model, wait, start a task or touch a file");
        }
    }

    public Reply perform(Request.Immediate request) {
        if (!request.kind().resource().isTrivial()) {
            refuseWhilePaused();
        }
        return paused ? performAside(request) : host.perform(nextId(), request);
    }

    /**
     * For an effect that the program did not ask for, such as the report of metrics. It is neither numbered nor
     * recorded.
     */
    public Reply performAside(Request.Immediate request) {
        return host.perform(EffectId.ASIDE, request);
    }

    /** The id that the current task's next effect will have. */
    public EffectId peekId() {
        return new EffectId(current.path, current.effects);
    }

    private EffectId nextId() {
        limits.catchUp(current);
        return new EffectId(current.path, current.effects++);
    }

    /** Carries out an effect, and lets other tasks run meanwhile. */
    public Reply await(Request.Awaited request) {
        Task task = current;
        AtomicReference<@Nullable Reply> reply = new AtomicReference<>();
        EffectId id = start(request, arrived -> {
            reply.set(arrived);
            wake(task);
        });
        try {
            waitUntil(() -> reply.get() != null);
        } finally {
            abandon(id);
        }
        return requireNonNull(reply.get());
    }

    /** {@code onReply} runs outside the context, and must not run guest code. */
    EffectId start(Request.Awaited request, Consumer<Reply> onReply) {
        refuseWhilePaused();
        EffectId id = nextId();
        host.start(id, request, onReply);
        return id;
    }

    void abandon(EffectId id) {
        host.abandon(id);
    }

    Task current() {
        return current;
    }

    /** The task starts when the current one next waits. */
    public Task spawn(Supplier<Object> body) {
        refuseWhilePaused();
        Task task = new Task(current.path + "." + current.spawned++, current, body);
        current.children.add(task);
        queue.add(task);
        manyThreads.onTaskCount(queue.unfinished.size());
        return task;
    }

    void cancel(Task task) {
        queue.cancel(task);
    }

    void wake(Task task) {
        queue.wake(task);
    }

    TimeLimits limits() {
        return limits;
    }

    private @Nullable Task computing() {
        return Thread.currentThread().equals(holder) && !current.switching && !paused ? current : null;
    }

    /** Lets other tasks run until the condition holds. Whatever makes it true must wake this task. */
    void waitUntil(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            refuseWhilePaused();
            limits.catchUp(current);
            giveWay();
            if (stop.isRequested()) {
                current.waiting = false;
                TruffleSafepoint.poll(null);
                throw new TaskCancelled();
            }
            if (current.mustStop()) {
                throw new TaskCancelled();
            }
            if (current.waiting) {
                current.waiting = false;
                throw Panic.of(
                        "deadlock: %s",
                        signalsAwaited > 0 ? TaskSignal.NEVER_RAISED : "every task waits for another task");
            }
        }
    }

    private void giveWay() {
        Task task = current;
        task.waits++;
        task.switching = true;
        try {
            switchFrom(task);
        } finally {
            task.switching = false;
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private void switchFrom(Task task) {
        int depth = callDepth;
        task.waiting = true;
        queue.takeArrived();
        if (queue.ready.peek() == task) {
            queue.ready.remove();
            return;
        }
        if (queue.ready.isEmpty()) {
            beforeIdle.run();
        }
        try {
            context.leaveAndEnter(null, stop, waiter -> passBaton(waiter, depth), task);
        } catch (IllegalStateException enteredMoreThanOnce) {
            // The host has entered the context itself, or has called back into it. Truffle then cannot leave it.
            Task outer = queue.pinned;
            queue.pinned = task;
            passBaton(task, depth);
            queue.pinned = outer;
        } catch (RuntimeException | Error stopped) {
            task.waiting = false;
            queue.ready.remove(task);
            throw stopped;
        }
    }

    /** Returns when the baton is back. */
    @SuppressWarnings("ReferenceEquality")
    private Task passBaton(Task waiter, int depth) {
        holder = null;
        Task next = queue.takeNext();
        if (next != waiter) {
            runner.handOver(next);
            stop.acquire(waiter.turn);
        }
        takeBaton(waiter, depth);
        return waiter;
    }

    /** Makes the calling thread the one that runs {@code task}. */
    void takeBaton(Task task, int depth) {
        current = task;
        holder = Thread.currentThread();
        callDepth = depth;
    }

    void dropBaton() {
        holder = null;
    }

    /** For a task's proxy, which spawns children in its name. */
    void actFor(Task task) {
        current = task;
    }
}
