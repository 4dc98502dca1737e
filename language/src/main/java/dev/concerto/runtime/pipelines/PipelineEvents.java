package dev.concerto.runtime.pipelines;

import dev.concerto.runtime.io.EffectResults;
import dev.concerto.runtime.io.RunServices;
import dev.concerto.values.MapValue;
import dev.concerto.values.Values;

/** The {@code pipeline:} emits of one run of a pipeline. If nothing receives emits, it skips reading the clock too. */
final class PipelineEvents {
    private final String pipeline;
    private final RunServices services;
    private final boolean wanted;
    private long start;
    private long stageStart;

    PipelineEvents(String pipeline, RunServices services) {
        this.pipeline = pipeline;
        this.services = services;
        wanted = services.console().takesEmits();
    }

    void started(long stages) {
        if (wanted) {
            start = now();
            emit("pipeline:start", "name", pipeline, "stages", stages);
        }
    }

    void stageStarted(String stage) {
        if (wanted) {
            stageStart = now();
            emit("pipeline:stage_start", "pipeline", pipeline, "stage", stage);
        }
    }

    void stageCompleted(String stage) {
        if (wanted) {
            emit("pipeline:stage_complete", "pipeline", pipeline, "stage", stage, "duration_ms", now() - stageStart);
        }
    }

    void failed(String stage, Object error) {
        if (wanted) {
            emit("pipeline:error", "pipeline", pipeline, "stage", stage, "error", Values.text(error));
        }
    }

    void completed() {
        if (wanted) {
            emit("pipeline:complete", "name", pipeline, "duration_ms", now() - start);
        }
    }

    private void emit(String channel, Object... namesAndValues) {
        services.console().emit(channel, MapValue.of(namesAndValues));
    }

    private long now() {
        return EffectResults.now(services.scheduler());
    }
}
