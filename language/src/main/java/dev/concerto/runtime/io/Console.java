package dev.concerto.runtime.io;

import dev.concerto.host.requests.AnswerRequest;
import dev.concerto.host.requests.SystemRequest;
import dev.concerto.library.ErrorType;
import dev.concerto.runtime.schema.ShapeTable;
import dev.concerto.runtime.tasks.Scheduler;
import dev.concerto.text.Json;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.MapValue;
import dev.concerto.values.ResultValue;
import dev.concerto.values.StructValue;
import dev.concerto.values.Thrown;
import dev.concerto.values.Values;
import dev.concerto.values.json.JsonValues;
import org.jspecify.annotations.Nullable;

/** A program's output: prints, emits, logs and warnings. */
public final class Console {
    private final Scheduler scheduler;
    private final RunSettings options;
    private final EmitHandlers handlers;

    /** False in a durable run, which prints each question itself, together with its id. */
    private final boolean showsQuestions;

    private @Nullable ArrayValue recorded;

    public Console(Scheduler scheduler, RunSettings options, EmitHandlers handlers, boolean showsQuestions) {
        this.showsQuestions = showsQuestions;
        this.handlers = handlers;
        this.scheduler = scheduler;
        this.options = options;
    }

    private boolean writesJson() {
        return options.audience() == RunSettings.Audience.JSON;
    }

    private void write(String text) {
        scheduler.perform(new SystemRequest.Print(text, false));
    }

    public void print(String text) {
        write(writesJson() ? "{\"type\":\"print\",\"text\":" + Json.quote(text) + "}\n" : text);
    }

    /** Under {@code --json}, writes the entry point's result for the parent process. An Ok is unwrapped. */
    public void result(Object result) {
        if (writesJson()) {
            Object value = result instanceof ResultValue outcome && outcome.isOk() ? outcome.value() : result;
            write(JsonValues.write(MapValue.of("type", "result", "value", value), 0) + "\n");
        }
    }

    public void report(MetricsReport metrics) {
        String text = writesJson() ? Json.write(metrics.json()) : metrics.table();
        scheduler.performAside(new SystemRequest.Print(text + "\n", !writesJson()));
    }

    public void log(String level, String message) {
        if (options.debug() || !level.equals("DEBUG")) {
            scheduler.perform(new SystemRequest.Print("[" + level + "] " + message + "\n", true));
        }
    }

    public void warn(String message) {
        tell("warning: " + message);
    }

    /** Writes a line to standard error. */
    public void tell(String line) {
        scheduler.perform(new SystemRequest.Print(line + "\n", true));
    }

    /** False when nothing would receive an emit, so the caller can skip building it. */
    public boolean takesEmits() {
        return !options.quiet() || recorded != null || handlers.hearsEmits();
    }

    public void emit(String channel, Object payload) {
        boolean heard = handlers.notifyListeners(channel, payload, this::warn);
        EmbedderFunction answerer = handlers.answerer(channel);
        if (answerer != null) {
            EmitHandlers.tell(answerer, channel, this::warn, payload);
        } else if (!heard) {
            show(channel, payload);
        }
    }

    private void show(String channel, Object payload) {
        if (recorded != null) {
            recorded.push(StructValue.of(ShapeTable.builtin("Emit"), channel, payload));
        } else if (!options.quiet()) {
            write((writesJson()
                            ? JsonValues.write(MapValue.of("type", "emit", "channel", channel, "payload", payload), 0)
                            : "[emit:" + channel + "] " + Values.display(payload))
                    + "\n");
        }
    }

    /**
     * An awaited emit. It is not printed if a person or a parent process answers, because they are shown the question.
     */
    public ResultValue ask(String channel, Object payload) {
        boolean heard = handlers.notifyListeners(channel, payload, this::warn);
        EmbedderFunction answerer = handlers.answerer(channel);
        if (answerer != null) {
            try {
                return ResultValue.ok(answerer.answer("the answer on channel `" + channel + "`", payload));
            } catch (Thrown e) {
                return ResultValue.err(ErrorValue.of(
                        ErrorType.EMIT, "the handler of channel `" + channel + "` failed: " + e.getMessage()));
            }
        }
        if (showsQuestions && !heard && options.audience() == RunSettings.Audience.NOBODY) {
            show(channel, payload);
        }
        return EffectResults.result(scheduler.await(new AnswerRequest.Ask(channel, JsonValues.toTree(payload))));
    }

    /** Keeps emits for {@code test_emits} from now on, and no longer prints them. */
    public void recordEmits() {
        recorded = new ArrayValue();
    }

    public ArrayValue recordedEmits() {
        return recorded == null ? new ArrayValue() : recorded.slice(0, recorded.size());
    }
}
