package dev.concerto.connectors;

import dev.concerto.connectors.agents.AgentProcesses;
import dev.concerto.connectors.http.HttpEffect;
import dev.concerto.connectors.http.HttpTransport;
import dev.concerto.connectors.mcp.McpServers;
import dev.concerto.connectors.models.Model;
import dev.concerto.connectors.models.ModelRouter;
import dev.concerto.connectors.models.ModelStream;
import dev.concerto.connectors.people.Answerer;
import dev.concerto.connectors.process.ChildProcesses;
import dev.concerto.connectors.tools.GuardedHttpEffect;
import dev.concerto.connectors.tools.ShellEffect;
import dev.concerto.host.Host;
import dev.concerto.host.ModelMode;
import dev.concerto.host.Reply;
import dev.concerto.host.SystemAccess;
import dev.concerto.host.messages.ModelCall;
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
import dev.concerto.library.ErrorType;
import dev.concerto.text.Json;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Carries out effects on a {@link SystemAccess} and over the network. */
public final class LiveHost implements Host {
    private final SystemAccess system;
    private final HttpTransport transport;
    private final ModelRouter models;
    private final ChildProcesses children;
    private final McpServers mcpServers;
    private final AgentProcesses agents;
    private final PendingEffects pending = new PendingEffects();
    private final Map<EffectId, ModelStream> streams = new ConcurrentHashMap<>();
    private final @Nullable Answerer answerer;
    private @Nullable Random random;

    public LiveHost(SystemAccess system, ModelMode mode) {
        this(system, mode, null);
    }

    /** Without an answerer, an awaited emit fails at once. */
    public LiveHost(SystemAccess system, ModelMode mode, @Nullable Answerer answerer) {
        this.answerer = answerer;
        this.system = system;
        this.transport = new HttpTransport(system);
        this.models = new ModelRouter(system, mode, transport);
        this.children = new ChildProcesses(system);
        this.agents = new AgentProcesses(system, children);
        this.mcpServers = new McpServers(system, transport, children);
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
            case StreamRequest.CloseStream(EffectId stream) -> {
                closeStream(stream);
                yield Reply.NOTHING;
            }
        };
    }

    @Override
    public void start(EffectId id, Request.Awaited request) {
        switch (request) {
            case TimerRequest timer -> pending.sleep(id, timer.millis());
            case AnswerRequest.Ask ask when answerer != null -> pending.run(id, ErrorType.EMIT, answerer.ask(id, ask));
            case AnswerRequest.Ask ask ->
                pending.complete(id, Answerer.nobody(ask, "run on a terminal or with --json"));
            case AnswerRequest.Embedder(CompletionStage<?> done) ->
                pending.run(id, ErrorType.RUNTIME, () -> await(done));
            case WebRequest.Http http -> pending.run(id, ErrorType.HTTP, () -> new HttpEffect(transport).send(http));
            case WebRequest.GuardedHttp http ->
                pending.run(id, ErrorType.TOOL, new GuardedHttpEffect(system, http)::send);
            case Shell shell -> pending.run(id, ErrorType.TOOL, new ShellEffect(children, shell)::run);
            case AgentRequest.StartAgent agent -> pending.run(id, ErrorType.AGENT, agents.start(agent));
            case AgentRequest.AgentLine line -> pending.run(id, ErrorType.AGENT, agents.exchange(line));
            case ModelRequest.Chat(ModelCall call) -> {
                Model model = models.forCall(call);
                startModelWork(id, model.waits(), model::answer);
            }
            case ModelRequest.OpenStream(ModelCall call) -> openStream(id, models.forCall(call));
            case StreamRequest.NextChunk(EffectId stream) -> nextChunk(id, stream);
            case StreamRequest.ResumeStream resume -> {
                streams.put(resume.next().stream(), models.resume(resume.call(), resume.seen()));
                nextChunk(id, resume.next().stream());
            }
            case AgentRequest.ResumeAgent resume -> pending.run(id, ErrorType.AGENT, agents.resume(resume));
            case McpRequest.ListMcpTools list -> pending.run(id, ErrorType.TOOL, () -> mcpServers.list(list));
            case McpRequest.CallMcpTool call -> pending.run(id, ErrorType.TOOL, () -> mcpServers.call(call));
        }
    }

    private static Reply await(CompletionStage<?> done) {
        done.toCompletableFuture().join();
        return Reply.NOTHING;
    }

    private void startModelWork(EffectId id, boolean waits, Supplier<Reply> work) {
        if (waits) {
            pending.run(id, ErrorType.AGENT, work);
        } else {
            pending.complete(id, work.get());
        }
    }

    private void openStream(EffectId id, Model model) {
        ModelStream stream = model.stream();
        streams.put(id, stream);
        startStreamWork(id, id, stream.waits(), stream::open);
    }

    private void nextChunk(EffectId id, EffectId name) {
        ModelStream stream = streams.get(name);
        if (stream == null) {
            pending.complete(id, new Reply.Failed(ErrorType.AGENT, "the stream has ended; open a new one", true));
        } else {
            startStreamWork(id, name, stream.waits(), stream::next);
        }
    }

    private void startStreamWork(EffectId id, EffectId name, boolean waits, Supplier<Reply> step) {
        startModelWork(id, waits, () -> {
            Reply reply = step.get();
            if (!(reply instanceof Reply.Data)) {
                closeStream(name);
            }
            return reply;
        });
        // A cancelled read may have taken a chunk already, so the stream cannot go on without a gap.
        pending.whenCancelled(id, () -> closeStream(name));
    }

    private void closeStream(EffectId name) {
        ModelStream stream = streams.remove(name);
        if (stream != null) {
            stream.close();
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
        List.copyOf(streams.keySet()).forEach(this::closeStream);
        mcpServers.close();
        agents.close();
        children.close();
        transport.close();
        system.closeStores();
    }
}
