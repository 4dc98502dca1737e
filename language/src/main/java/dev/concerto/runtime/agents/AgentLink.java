package dev.concerto.runtime.agents;

import dev.concerto.host.Reply;
import dev.concerto.host.requests.AgentRequest;
import dev.concerto.host.requests.Request;
import dev.concerto.ir.IrModule;
import dev.concerto.library.ErrorType;
import dev.concerto.runtime.io.EffectResults;
import dev.concerto.runtime.io.RunServices;
import dev.concerto.runtime.models.CallFailed;
import dev.concerto.runtime.tasks.AttemptPolicy;
import dev.concerto.runtime.tasks.TaskMutex;
import dev.concerto.runtime.tasks.Tasks;
import dev.concerto.text.Excerpts;
import dev.concerto.text.Json;
import dev.concerto.values.CopyOnWrite;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.MapValue;
import dev.concerto.values.ResultValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The connection to one agent's process, which serves one session at a time. */
final class AgentLink {
    private static final long DEFAULT_TIMEOUT_MILLIS = 120_000;

    /** Sends a line, if one is given, and returns the agent's next line. */
    @FunctionalInterface
    interface Wire {
        String exchange(@Nullable String line);
    }

    private final IrModule.Agent definition;
    private final RunServices services;
    private final AttemptPolicy policy;
    private final TaskMutex turns;
    private boolean awaitsAcknowledgement;
    private boolean mayRecover = true;

    AgentLink(IrModule.Agent definition, RunServices services) {
        this.definition = definition;
        this.services = services;
        policy = AttemptPolicy.of(definition.decorators(), Json.NODES.missingNode());
        turns = new TaskMutex(services.scheduler());
    }

    String name() {
        return definition.name();
    }

    RunServices services() {
        return services;
    }

    AttemptPolicy policy() {
        return policy;
    }

    boolean usesJson(String format) {
        return Json.text(definition.config(), format, "text").equals("json");
    }

    /** Whether the last session's failure is transient, so that a retry may succeed. */
    boolean mayRecover() {
        return mayRecover;
    }

    /** What a test's mock answers; null if there is none. A mocked error is thrown. */
    @Nullable
    String mockedReply() {
        return switch (services.mocks().replyOf(name())) {
            case Reply.Answer answer -> answer.message().content();
            case Reply.Failed failed -> throw failure(failed);
            case null, default -> null;
        };
    }

    /** Runs {@code dialogue} with a started process, within the time limit. Failures are {@link CallFailed}. */
    ResultValue session(Function<Wire, ResultValue> dialogue) {
        if (turns.isInsideTurn()) {
            throw failure("cannot be called from a handler of its own `listen`; return the answer instead", true);
        }
        return turns.take(() -> timed(dialogue));
    }

    private ResultValue timed(Function<Wire, ResultValue> dialogue) {
        long millis = policy.timeoutMillis() > 0
                ? policy.timeoutMillis()
                : AttemptPolicy.secondsAsMillis(definition.config(), "timeout", DEFAULT_TIMEOUT_MILLIS);
        Object outcome = null;
        try {
            outcome = Tasks.within(services.scheduler(), millis, () -> {
                turns.markUser();
                connect();
                return dialogue.apply(this::exchange);
            });
        } finally {
            // Stop the process after an unfinished session, or its late output would be read as the next reply.
            if (outcome == null) {
                services.scheduler().perform(new AgentRequest.StopAgent(name()));
            }
        }
        mayRecover = true;
        if (outcome instanceof ResultValue result) {
            return result;
        }
        String subject =
                "agent '" + name() + (awaitsAcknowledgement ? "' did not acknowledge initialization and" : "'");
        throw new CallFailed(own(Tasks.timeout(subject, millis)));
    }

    private void connect() {
        awaitsAcknowledgement = false;
        JsonNode params = definition.config().path("params");
        if (await(startRequest()).booleanValue() && !params.isEmpty()) {
            awaitsAcknowledgement = true;
            initialize(params);
            awaitsAcknowledgement = false;
        }
    }

    private AgentRequest.StartAgent startRequest() {
        ObjectNode config = definition.config();
        String program = Json.text(config, "command", "");
        if (program.isEmpty()) {
            throw failure(
                    "has no `command`; add one under [agents." + Json.text(config, "connector", name())
                            + "] in Concerto.toml",
                    true);
        }
        List<String> command = new ArrayList<>(List.of(program));
        config.path("args").forEach(argument -> command.add(plain(argument)));
        Map<String, String> variables = new LinkedHashMap<>();
        config.path("env").properties().forEach(entry -> variables.put(entry.getKey(), plain(entry.getValue())));
        return new AgentRequest.StartAgent(name(), command, variables, Json.text(config, "working_dir", ""));
    }

    private static String plain(JsonNode value) {
        return value.isString() ? value.stringValue() : Json.write(value);
    }

    private void initialize(JsonNode params) {
        String line = exchange(
                AgentProtocolLines.ofJson(Json.object().put("type", "init").set("params", params)));
        while (line.isEmpty()) {
            line = exchange(null);
        }
        ObjectNode answer = AgentProtocolLines.fields(line);
        String type = Json.text(answer, "type", "");
        if (type.equals("error")) {
            throw failure("failed to initialize: " + AgentProtocolLines.errorIn(answer), false);
        }
        if (!type.equals("init_ack")) {
            throw failure(
                    "did not acknowledge initialization: it has `params`, so its first line must be"
                            + " {\"type\":\"init_ack\"}, not: " + Excerpts.shorten(line, 200),
                    true);
        }
    }

    private String exchange(@Nullable String line) {
        return await(new AgentRequest.AgentLine(name(), line)).stringValue();
    }

    private JsonNode await(Request.Awaited request) {
        Reply reply = services.scheduler().await(request);
        if (reply instanceof Reply.Failed failed) {
            throw failure(failed);
        }
        return ((Reply.Data) reply).value();
    }

    private CallFailed failure(String whatItDid, boolean permanent) {
        return failure(new Reply.Failed(ErrorType.AGENT, "agent '" + name() + "' " + whatItDid, permanent));
    }

    private CallFailed failure(Reply.Failed failed) {
        mayRecover = !failed.permanent();
        return new CallFailed(own(EffectResults.error(failed)));
    }

    /** The error that the agent reports in a message. The session ends cleanly, so the process keeps running. */
    ResultValue reported(JsonNode message) {
        return ResultValue.err(own(ErrorValue.of(ErrorType.AGENT, AgentProtocolLines.errorIn(message))));
    }

    /**
     * Adds the fields {@code model} and {@code provider}, which make {@code catch AgentError} match an error of any
     * type.
     */
    ErrorValue own(ErrorValue error) {
        return error.with("model", name()).with("provider", Json.text(definition.config(), "connector", ""));
    }

    /** Runs one attempt, and emits its outcome if the agent has {@code @log}. */
    ResultValue logged(String method, long attempt, String prompt, Supplier<ResultValue> call) {
        JsonNode log = AttemptPolicy.argumentsOf(definition.decorators(), "log");
        long began = log == null ? 0 : now();
        ResultValue result;
        try {
            result = call.get();
        } catch (CallFailed e) {
            result = ResultValue.err(e.error());
        }
        if (log != null) {
            MapValue entry = MapValue.of(
                    "agent",
                    name(),
                    "method",
                    method,
                    "attempt",
                    attempt,
                    "prompt",
                    prompt,
                    result.isOk() ? "response" : "error",
                    CopyOnWrite.share(result.value()),
                    "latency_ms",
                    now() - began);
            services.console().emit(Json.text(log, "channel", Json.text(log, "0", "agent:log")), entry);
        }
        return result;
    }

    private long now() {
        return EffectResults.now(services.scheduler());
    }
}
