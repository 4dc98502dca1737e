package dev.concerto.compiler.check.program;

/**
 * Identifies a global by where it was declared. Unlike its IR name, this is stable from one evaluation to the next.
 *
 * @param earlier an index into {@code EvaluationScope.earlier()}, or {@link #OWN}
 */
public record GlobalOrigin(int earlier, String place) {
    public static final int OWN = -1;

    /**
     * The IR name of an earlier evaluation's file. It includes the index, since embedders often reuse one source name.
     */
    public static String fileName(int earlier, String name) {
        return "$" + earlier + ":" + name;
    }
}
