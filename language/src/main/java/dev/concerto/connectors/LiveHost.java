package dev.concerto.connectors;

import dev.concerto.connectors.agents.AgentProcesses;
import dev.concerto.connectors.async.EventLoop;
import dev.concerto.connectors.async.PendingEffects;
import dev.concerto.connectors.async.PendingReply;
import dev.concerto.connectors.async.WorkerThreads;
import dev.concerto.connectors.http.HttpEffect;
import dev.concerto.connectors.http.HttpTransport;
import dev.concerto.connectors.http.SharedHttpClient;
import dev.concerto.connectors.mcp.McpServers;
import dev.concerto.connectors.models.ModelEffects;
import dev.concerto.connectors.models.ModelRouter;
import dev.concerto.connectors.people.Answerer;
import dev.concerto.connectors.process.ChildProcesses;
import dev.concerto.connectors.tools.GuardedHttpEffect;
import dev.concerto.connectors.tools.ShellEffect;
import dev.concerto.host.Host;
import dev.concerto.host.ModelMode;
import dev.concerto.host.Reply;
import dev.concerto.host.SystemAccess;
import dev.concerto.host.requests.AgentRequest;
import dev.concerto.host.requests.AnswerRequest;
import dev.concerto.host.requests.EffectId;
import dev.concerto.host.requests.FileRequest;
import dev.concerto.host.requests.McpRequest;
import dev.concerto.host.requests.ModelRequest;
import dev.concerto.host.requests.Request;
import dev.concerto.host.requests.Shell;
import dev.concerto.host.requests.StoreRequest;
import dev.concerto.host.requests.StreamRequest;
import dev.concerto.host.requests.SystemRequest;
import dev.concerto.host.requests.TimerRequest;
import dev.concerto.host.requests.WebRequest;
import dev.concerto.text.InternalFailures;
import dev.concerto.text.Json;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Random;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** Carries out effects on the system and over the network. Each request has its handler in one of the two switches. */
public final class LiveHost implements Host {
    private final SystemAccess system;
    private final PendingEffects pending = new PendingEffects();
    private final EventLoop loop = new EventLoop(pending::failAll);
    private final WorkerThreads workers = new WorkerThreads();
    private final HttpTransport transport;
    private final ModelEffects models;
    private final ChildProcesses children;
    private final McpServers mcpServers;
    private final AgentProcesses agents;
    private final @Nullable Answerer answerer;
    private @Nullable Random random;

    /** A host with connections of its own, where nobody answers an awaited emit. */
    public LiveHost(SystemAccess system, ModelMode mode) {
        this(system, mode, new SharedHttpClient(), null);
    }

    /** Without an answerer, an awaited emit fails at once. */
    public LiveHost(SystemAccess system, ModelMode mode, SharedHttpClient client, @Nullable Answerer answerer) {
        this.answerer = answerer;
        this.system = system;
        this.transport = new HttpTransport(client, loop, system.environment(), system.allowsNetwork());
        this.models = new ModelEffects(new ModelRouter(system, mode, transport));
        this.children = new ChildProcesses(system);
        this.agents = new AgentProcesses(system, children);
        this.mcpServers = new McpServers(system, transport, children, workers);
    }

    @Override
    public Reply perform(EffectId id, Request.Immediate request) {
        return switch (request) {
            case SystemRequest.Print print -> {
                system.print(print.text(), print.toError());
                yield Reply.NOTHING;
            }
            case SystemRequest.Now _ -> Reply.number(System.currentTimeMillis());
            case SystemRequest.RandomBytes(int count) -> randomBytes(count);
            case SystemRequest.RandomBits _ -> Reply.number(random().nextLong());
            case SystemRequest.ReadVariable(String name) -> {
                String value = system.environment().get(name);
                yield value == null ? Reply.NOTHING : Reply.text(value);
            }
            case SystemRequest.ReadEnvironment _ -> new Reply.Data(Json.sorted(system.environment()));
            case SystemRequest.ReadLine _ -> system.readLine();
            case FileRequest.FileAccess access -> system.file(access);
            case FileRequest.ProjectFile access -> system.projectFile(access);
            case StoreRequest access -> system.store(access);
            case AgentRequest.StopAgent(String agent) -> agents.stop(agent);
            case StreamRequest.CloseStream(EffectId stream) -> models.closeStream(stream);
        };
    }

    @Override
    public void start(EffectId id, Request.Awaited request) {
        PendingReply reply = pending.start(id, request.kind().errorType());
        try {
            handle(request, reply);
        } catch (OutOfMemoryError refused) {
            if (!InternalFailures.isThreadRefusal(refused)) {
                throw refused;
            }
            reply.failWith(refused);
        }
    }

    private void handle(Request.Awaited request, PendingReply reply) {
        switch (request) {
            case TimerRequest timer -> pending.sleep(reply, timer.millis());
            case AnswerRequest.Ask ask when answerer != null -> answerer.ask(ask, reply);
            case AnswerRequest.Ask ask -> reply.complete(Answerer.nobody(ask, "run on a terminal or with --json"));
            case AnswerRequest.Embedder(CompletionStage<?> done) -> {
                var _ = done.whenComplete((_, _) -> reply.complete(Reply.NOTHING));
            }
            case WebRequest.Http http -> new HttpEffect(transport, http).start(reply);
            case WebRequest.GuardedHttp http -> new GuardedHttpEffect(transport, http).start(reply);
            case Shell shell -> workers.run(reply, new ShellEffect(children, shell)::run);
            case AgentRequest.StartAgent agent -> workers.run(reply, agents.start(agent));
            case AgentRequest.AgentLine line -> workers.run(reply, agents.exchange(line));
            case AgentRequest.ResumeAgent resume -> workers.run(reply, agents.resume(resume));
            case ModelRequest call -> models.start(call, reply);
            case StreamRequest.NextChunk next -> models.nextChunk(next, reply);
            case StreamRequest.ResumeStream resume -> models.resumeStream(resume, reply);
            case McpRequest call -> mcpServers.start(call, reply);
        }
    }

    private Reply randomBytes(int count) {
        byte[] bytes = new byte[Math.max(0, count)];
        random().nextBytes(bytes);
        return Reply.text(HexFormat.of().formatHex(bytes));
    }

    private Random random() {
        if (random == null) {
            random = new SecureRandom();
        }
        return random;
    }

    @Override
    public void cancel(EffectId id) {
        pending.cancel(id);
    }

    @Override
    public @Nullable Completion poll() {
        return pending.poll();
    }

    @Override
    public Completion next() throws InterruptedException {
        return pending.next();
    }

    @Override
    public void close() {
        pending.cancelAll();
        models.close();
        mcpServers.close();
        workers.close();
        agents.close();
        children.close();
        transport.close();
        loop.close();
        system.closeStores();
    }
}
