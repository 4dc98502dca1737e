package dev.concerto.connectors.agents;

import dev.concerto.connectors.process.ChildProcess;
import dev.concerto.connectors.process.ChildProcesses;
import dev.concerto.host.ProcessSpec;
import dev.concerto.host.Reply;
import dev.concerto.host.requests.AgentRequest;
import dev.concerto.library.ErrorType;
import dev.concerto.text.Json;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** An agent's process, from its start to its exit. A restart makes a new one. */
final class AgentProcess {
    private static final Duration WATCH_INTERVAL = Duration.ofMillis(500);

    private final AgentRequest.StartAgent definition;
    private @Nullable Running running;
    private @Nullable CompletableFuture<Void> stopped;
    private long notedAt = System.nanoTime() - WATCH_INTERVAL.toNanos();

    private record Running(ChildProcess child, LinePipes pipes) {}

    AgentProcess(AgentRequest.StartAgent definition) {
        this.definition = definition;
    }

    synchronized boolean serves(AgentRequest.StartAgent request) {
        return stopped == null && running != null && running.child().process().isAlive() && definition.equals(request);
    }

    synchronized Reply start(ChildProcesses children, ProcessSpec spec) {
        if (stopped != null) {
            return failure("was stopped");
        }
        try {
            ChildProcess child = children.start(spec);
            running = new Running(child, new LinePipes(child.process()));
            return new Reply.Data(Json.NODES.booleanNode(true));
        } catch (IOException e) {
            return new Reply.Failed(
                    ErrorType.AGENT,
                    "agent '" + definition.agent() + "' cannot be started: " + e.getMessage()
                            + "; check its `command` and `working_dir` in Concerto.toml",
                    true);
        }
    }

    private synchronized @Nullable Running running() {
        return running;
    }

    Reply exchange(@Nullable String line) {
        Running current = running();
        if (current == null) {
            return failure("has not been started");
        }
        if (line != null) {
            current.pipes().send(line);
        }
        try {
            return switch (next(current)) {
                case LinePipes.Line(String text) -> Reply.text(text);
                case LinePipes.TooLong _ ->
                    failure("wrote a line longer than the limit of " + LinePipes.LINE_LIMIT_MIB + " MiB");
                case LinePipes.End _ -> ending(current.child());
            };
        } catch (InterruptedException e) {
            return failure("was stopped");
        }
    }

    /** A process that the agent left behind can keep the pipe open, so the agent's own exit is watched as well. */
    private LinePipes.Arrival next(Running current) throws InterruptedException {
        while (true) {
            boolean wasAlive = current.child().process().isAlive();
            LinePipes.Arrival arrival = current.pipes().receive(WATCH_INTERVAL);
            noteDescendants(current.child());
            if (arrival != null) {
                return arrival;
            }
            if (!wasAlive) {
                return new LinePipes.End();
            }
        }
    }

    /** Throttled, because listing the system's processes costs more than reading a line. */
    private void noteDescendants(ChildProcess child) {
        if (System.nanoTime() - notedAt >= WATCH_INTERVAL.toNanos()) {
            notedAt = System.nanoTime();
            child.noteDescendants();
        }
    }

    private Reply ending(ChildProcess child) throws InterruptedException {
        String how = child.process().waitFor(2, TimeUnit.SECONDS)
                ? "exited with code " + child.process().exitValue()
                : "closed its standard output";
        String errors = child.errorTail();
        return failure(how + " without a result" + (errors.isEmpty() ? "" : ": " + errors));
    }

    /** Returns at once, so that no task waits for a process that ignores signals. */
    synchronized CompletableFuture<Void> stop() {
        if (stopped == null) {
            Running current = running;
            release();
            stopped = current == null
                    ? CompletableFuture.completedFuture(null)
                    : CompletableFuture.runAsync(current.child()::terminate, Thread::startVirtualThread);
        }
        return stopped;
    }

    synchronized void release() {
        if (running != null) {
            running.pipes().close();
        }
    }

    private Reply failure(String whatItDid) {
        return failure(definition.agent(), whatItDid);
    }

    static Reply failure(String agent, String whatItDid) {
        return new Reply.Failed(ErrorType.AGENT, "agent '" + agent + "' " + whatItDid);
    }
}
