package dev.concerto.connectors.agents;

import static java.util.Objects.requireNonNull;

import dev.concerto.connectors.process.ChildProcesses;
import dev.concerto.host.ProcessSpec;
import dev.concerto.host.Reply;
import dev.concerto.host.SystemAccess;
import dev.concerto.host.requests.AgentRequest;
import dev.concerto.text.Json;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** The running agents, by name. Each method gives work that blocks on a pipe, for a worker thread to run. */
public final class AgentProcesses {
    private final SystemAccess system;
    private final ChildProcesses children;
    private final Map<String, AgentProcess> processes = new HashMap<>();

    public AgentProcesses(SystemAccess system, ChildProcesses children) {
        this.system = system;
        this.children = children;
    }

    public Supplier<Reply> start(AgentRequest.StartAgent request) {
        AgentProcess former = processes.get(request.agent());
        if (former != null && former.serves(request)) {
            return () -> new Reply.Data(Json.NODES.booleanNode(false));
        }
        Map<String, String> environment = new HashMap<>(system.environment());
        environment.putAll(request.variables());
        ProcessSpec spec = new ProcessSpec(request.command(), environment, request.directory());
        AgentProcess process = new AgentProcess(request);
        processes.put(request.agent(), process);
        // The former process may still hold a port or a lock that the new one needs.
        CompletableFuture<Void> gone = former == null ? CompletableFuture.completedFuture(null) : former.stop();
        return () -> {
            gone.join();
            return process.start(children, spec);
        };
    }

    public Supplier<Reply> exchange(AgentRequest.AgentLine request) {
        AgentProcess process = processes.get(request.agent());
        return process == null
                ? () -> AgentProcess.failure(request.agent(), "has not been started")
                : () -> process.exchange(request.line());
    }

    public Supplier<Reply> resume(AgentRequest.ResumeAgent request) {
        Supplier<Reply> start = start(request.start());
        AgentProcess process = requireNonNull(processes.get(request.start().agent()));
        return () -> {
            if (start.get() instanceof Reply.Failed failed) {
                return failed;
            }
            for (AgentRequest.Exchange exchange : request.setup()) {
                if (process.exchange(exchange.sent().line()) instanceof Reply.Failed failed) {
                    return failed;
                }
            }
            for (AgentRequest.Exchange exchange : request.dialogue()) {
                Reply reply = process.exchange(exchange.sent().line());
                if (!reply.equals(Reply.text(exchange.received()))) {
                    return reply;
                }
            }
            return process.exchange(request.next().line());
        };
    }

    public Reply stop(String agent) {
        AgentProcess process = processes.get(agent);
        if (process != null) {
            var _ = process.stop();
        }
        return Reply.NOTHING;
    }

    /** Stops the threads that serve the pipes. {@link ChildProcesses} ends the processes themselves. */
    public void close() {
        processes.values().forEach(AgentProcess::release);
    }
}
