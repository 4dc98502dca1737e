package dev.concerto.runtime;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage.Env;
import dev.concerto.host.Host;
import dev.concerto.host.HostWrapper;
import dev.concerto.host.MeteredHost;
import dev.concerto.host.MockingHost;
import dev.concerto.host.StatusHost;
import dev.concerto.host.SystemAccess;
import dev.concerto.host.TracingHost;
import dev.concerto.runtime.io.ConnectionOverrides;
import dev.concerto.runtime.io.Console;
import dev.concerto.runtime.io.EmitHandlers;
import dev.concerto.runtime.io.MetricsReport;
import dev.concerto.runtime.io.RunServices;
import dev.concerto.runtime.io.RunSettings;
import dev.concerto.runtime.io.SandboxedSystemAccess;
import dev.concerto.runtime.io.SecretRedactor;
import dev.concerto.runtime.tasks.Scheduler;
import dev.concerto.runtime.tasks.Tasks;
import dev.concerto.runtime.tools.ToolEnvironment;
import dev.concerto.runtime.tools.ToolOverrides;
import dev.concerto.values.CopyOnWrite;
import dev.concerto.values.Panic;
import dev.concerto.values.Thrown;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** The state of one polyglot context. Only the running task touches it, so it needs no locks. */
public final class ConcertoContext {

    private final Env env;
    private final RunSettings options;
    private final SandboxedSystemAccess system;
    private final SecretRedactor secrets = new SecretRedactor();
    private final MeteredHost meter;
    private final MockingHost host;
    private final Scheduler scheduler;
    private final Console console;
    private final EmitHandlers emitHandlers = new EmitHandlers();
    private final ToolEnvironment tools;
    private final RunServices services;
    private final IdentityHashMap<RuntimeProgram, ProgramInstance> instances = new IdentityHashMap<>();
    private final Deque<ProgramInstance> newestFirst = new ArrayDeque<>();
    private @Nullable ProgramInstance lastUsed;

    public ConcertoContext(
            Env env, RunSettings options, Function<SystemAccess, Host> hosts, @Nullable HostWrapper wrapper) {
        this.env = env;
        this.options = options;
        system = new SandboxedSystemAccess(env, secrets);
        Host live = hosts.apply(system);
        Host watched = options.debug()
                ? new TracingHost(live, system)
                : options.audience() == RunSettings.Audience.TERMINAL ? new StatusHost(live, system) : live;
        meter = new MeteredHost(wrapper == null ? watched : wrapper.wrap(watched, system), options.budget());
        host = new MockingHost(meter);
        scheduler = new Scheduler(env, host, system::flush);
        console = new Console(scheduler, options, emitHandlers, wrapper == null);
        tools = new ToolEnvironment(scheduler, options.tools(), new ToolOverrides());
        services = new RunServices(options, scheduler, console, host, new ConnectionOverrides(secrets, system));
    }

    public Env env() {
        return env;
    }

    public boolean isDebugged() {
        return scheduler.isDebugged();
    }

    public RunSettings options() {
        return options;
    }

    public Scheduler scheduler() {
        return scheduler;
    }

    public Console console() {
        return console;
    }

    public EmitHandlers emitHandlers() {
        return emitHandlers;
    }

    public ToolEnvironment tools() {
        return tools;
    }

    public RunServices services() {
        return services;
    }

    /** The usage of models so far, in the form of {@code --metrics --json}. */
    public JsonNode metrics() {
        return new MetricsReport(meter.byModel(), meter.total()).json();
    }

    public MockingHost mocks() {
        return host;
    }

    @SuppressWarnings("ReferenceEquality")
    ProgramInstance instanceOf(RuntimeProgram program) {
        ProgramInstance last = lastUsed;
        return last != null && last.program() == program ? last : switchTo(program);
    }

    @TruffleBoundary
    private ProgramInstance switchTo(RuntimeProgram program) {
        lastUsed = requireNonNull(instances.get(program));
        return lastUsed;
    }

    /** Gives a program fresh globals, loads its hashmaps and sets its constants. */
    public ProgramInstance instantiate(RuntimeProgram program) {
        tools.overrides().checkTools(program);
        secrets.addKeysOf(program.module(), system.environment());
        ProgramInstance instance = new ProgramInstance(program, this);
        ProgramInstance former = instances.put(program, instance);
        if (former != null) {
            former.retire();
            newestFirst.remove(former);
        }
        newestFirst.addFirst(instance);
        lastUsed = instance;
        instance.start();
        return instance;
    }

    /** The programs that have been evaluated, the latest first. */
    public Collection<ProgramInstance> instances() {
        return newestFirst;
    }

    /** Runs a whole program, then prints the metrics if {@code --metrics} is on. */
    public Object run(Supplier<Object> body) {
        try {
            return call(body);
        } finally {
            if (options.metrics()) {
                console.report(new MetricsReport(meter.byModel(), meter.total()));
                system.flush();
            }
        }
    }

    /**
     * Runs guest code and flushes its output. It runs as the root task, unless a task has called the host and the host
     * is calling back.
     */
    public Object call(Supplier<Object> body) {
        if (scheduler.isRunning()) {
            return CopyOnWrite.share(scheduler.runRoot(body));
        }
        try {
            return CopyOnWrite.share(scheduler.runRoot(() -> withinTimeout(body)));
        } catch (Panic | Thrown e) {
            String message = secrets.hide(requireNonNull(e.getMessage()));
            throw message.equals(e.getMessage()) ? e : Panic.at(e.getLocation(), "%s", message);
        } finally {
            system.flush();
        }
    }

    private Object withinTimeout(Supplier<Object> body) {
        long limit = options.timeoutMillis();
        Object result = limit <= 0 ? body.get() : Tasks.within(scheduler, limit, body);
        if (result == null) {
            throw Panic.at(null, "%s; raise --timeout to give it longer", Tasks.timeout("the run", limit));
        }
        return result;
    }

    public void flush() {
        system.flush();
    }

    public void close() {
        host.close();
    }
}
