package dev.concerto.compiler.check.program;

import dev.concerto.compiler.check.context.EvaluationScope;

/**
 * Where a global was declared. It is the same in each compilation that sees the declaration, as its IR name is not.
 *
 * @param earlier an index into {@link EvaluationScope#earlier}, or {@link #OWN}
 */
public record GlobalOrigin(int earlier, String place) {
    public static final int OWN = -1;

    /** What IR calls a file of something earlier. Texts that an application evaluates often have the same name. */
    public static String fileName(int earlier, String name) {
        return "$" + earlier + ":" + name;
    }
}
