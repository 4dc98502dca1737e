package dev.concerto.runtime.pipelines;

import dev.concerto.ir.IrModule;
import dev.concerto.library.ErrorType;
import dev.concerto.runtime.calls.DeclaredParameters;
import dev.concerto.runtime.io.RunServices;
import dev.concerto.runtime.schema.ProgramDefinitions;
import dev.concerto.runtime.tasks.AttemptPolicy;
import dev.concerto.runtime.tasks.Tasks;
import dev.concerto.text.Json;
import dev.concerto.values.CopyOnWrite;
import dev.concerto.values.DeclaredObject;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.FunctionValue;
import dev.concerto.values.Panic;
import dev.concerto.values.ResultValue;
import dev.concerto.values.Thrown;
import dev.concerto.values.Values;
import java.util.List;

/** Runs stages in order, each on what the one before gave, and emits their events. */
public final class Pipeline extends DeclaredObject {
    private record Stage(String name, FunctionValue body, AttemptPolicy policy) {}

    private final List<Stage> stages;
    private final RunServices services;
    private final DeclaredParameters input;

    public Pipeline(IrModule.Pipeline definition, ProgramDefinitions program, RunServices services) {
        super("pipeline", "Pipeline", definition.name());
        this.services = services;
        input = new DeclaredParameters(
                program,
                definition.stages().isEmpty()
                        ? List.of()
                        : definition.stages().getFirst().body().params());
        stages = definition.stages().stream()
                .map(stage -> new Stage(
                        stage.body().name(),
                        new FunctionValue(program.code(stage.body())),
                        AttemptPolicy.of(stage.decorators(), Json.NODES.nullNode())))
                .toList();
    }

    /** The parameters of the first stage. */
    public DeclaredParameters parameters() {
        return input;
    }

    public ResultValue run(Object input) {
        PipelineEvents events = new PipelineEvents(name(), services);
        events.started(stages.size());
        Object value = CopyOnWrite.share(input);
        for (Stage stage : stages) {
            events.stageStarted(stage.name());
            ResultValue outcome = withRetries(stage, value);
            if (!outcome.isOk()) {
                events.failed(stage.name(), outcome.value());
                return ResultValue.err(failure(stage, outcome.value()));
            }
            events.stageCompleted(stage.name());
            value = outcome.value();
        }
        events.completed();
        return ResultValue.ok(value);
    }

    private ResultValue withRetries(Stage stage, Object input) {
        ResultValue outcome = attempt(stage, input);
        for (long failed = 1; !outcome.isOk() && failed < stage.policy().attempts(); failed++) {
            stage.policy().pause(services.scheduler(), failed);
            outcome = attempt(stage, input);
        }
        return outcome;
    }

    private ResultValue attempt(Stage stage, Object input) {
        long limit = stage.policy().timeoutMillis();
        try {
            Object output = limit == 0
                    ? stage.body().call(input)
                    : Tasks.within(
                            services.scheduler(), limit, () -> stage.body().call(input));
            if (output == null) {
                return ResultValue.err(Tasks.timeout("stage '" + stage.name() + "'", limit));
            }
            return output instanceof ResultValue result ? result : ResultValue.ok(output);
        } catch (Thrown e) {
            return ResultValue.err(e.error());
        } catch (Panic e) {
            return ResultValue.err(ErrorValue.of(ErrorType.RUNTIME, e.getMessage()));
        }
    }

    /** One of the runtime's own errors keeps its type; any other value becomes the {@code cause} of a RuntimeError. */
    private ErrorValue failure(Stage stage, Object cause) {
        String message = "pipeline '" + name() + "' failed at stage '" + stage.name() + "': " + Values.display(cause);
        ErrorValue error = cause instanceof ErrorValue known
                ? known.withMessage(message)
                : ErrorValue.of(ErrorType.RUNTIME, message);
        return error.with("pipeline", name()).with("stage", stage.name()).with("cause", cause);
    }
}
