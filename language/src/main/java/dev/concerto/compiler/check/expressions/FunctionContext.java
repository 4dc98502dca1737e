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

/** The function or closure whose code is being checked: what {@code return}, {@code ?} and {@code break} mean there. */
public final class FunctionContext {
    public enum Kind {
        FUNCTION,
        /** {@code main}, a stage or a test, where {@code ?} needs no Result. */
        ENTRY,
        CLOSURE,
        /** What runs as a task, and cannot return from the function around it. */
        TASK
    }

    /** An error that {@code ?} or {@code throw} sends out of the frame, or to a {@code try}. */
    record Raised(Type error, Range range, boolean byThrow) {}

    /** A loop, with the state at each of its breaks. {@code value} is the type that they must give. */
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
