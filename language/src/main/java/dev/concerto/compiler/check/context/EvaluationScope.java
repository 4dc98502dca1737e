package dev.concerto.compiler.check.context;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the source being checked can refer to besides its own declarations.
 *
 * @param earlier the earlier evaluations, oldest first
 * @param pause the paused frame, if a debugger is evaluating the source there
 */
public record EvaluationScope(
        List<EarlierEvaluation> earlier, @Nullable Pause pause) {
    public static final EvaluationScope NONE = new EvaluationScope(List.of(), null);

    /**
     * A frame in which a debugger is paused. The source is compiled to a {@code main} that takes the frame's variables
     * and returns an array: the result, followed by each variable's new value.
     *
     * @param file the file of the paused function, whose module's names are in scope
     */
    public record Pause(String file, List<String> variables) {}
}
