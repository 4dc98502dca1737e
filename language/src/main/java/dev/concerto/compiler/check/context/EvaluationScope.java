package dev.concerto.compiler.check.context;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a text can use besides its own declarations.
 *
 * @param earlier oldest first
 * @param pause where a debugger has stopped, if the text is to run there
 */
public record EvaluationScope(
        List<EarlierEvaluation> earlier, @Nullable Pause pause) {
    public static final EvaluationScope NONE = new EvaluationScope(List.of(), null);

    /**
     * The text becomes a {@code main} that takes the variables, and gives an array: its value, and then what each
     * variable holds afterwards.
     *
     * @param file the file of the paused function, whose module's names are in view
     */
    public record Pause(String file, List<String> variables) {}
}
