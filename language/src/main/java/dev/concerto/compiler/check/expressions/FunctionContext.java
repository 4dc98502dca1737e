package dev.concerto.compiler.check.expressions;

import dev.concerto.compiler.check.program.Term;
import dev.concerto.compiler.check.types.Type;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.compiler.syntax.Range;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The function or closure being checked: its result type, and the targets of {@code return}, {@code ?} and
 * {@code break}.
 */
public final class FunctionContext {
    public enum Kind {
        FUNCTION,
        /** {@code main}, a stage or a test, where {@code ?} is allowed without a Result return type. */
        ENTRY,
        CLOSURE,
        /** Code that runs as a task, and so cannot return from the enclosing function. */
        TASK
    }

    /** An error that {@code ?} or {@code throw} propagates out of the function, or to a {@code try}. */
    record Raised(Type error, Range range, boolean byThrow) {}

    /** An enclosing loop: the type that its breaks must yield, and the definite-assignment state at each break. */
    record Loop(@Nullable Name name, Term.Label label, Type value, List<LocalScopes.State> exits) {}

    public final Type result;
    final Kind kind;
    final Deque<Loop> loops = new ArrayDeque<>();
    final Deque<List<Raised>> tries = new ArrayDeque<>();
    final List<Raised> raised = new ArrayList<>();

    public FunctionContext(Type result, Kind kind) {
        this.result = result;
        this.kind = kind;
    }

    /** For an expression outside any function. */
    public static FunctionContext plain(Type result) {
        return new FunctionContext(result, Kind.TASK);
    }
}
