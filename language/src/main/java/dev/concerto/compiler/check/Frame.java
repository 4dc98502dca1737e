package dev.concerto.compiler.check;

import dev.concerto.compiler.syntax.Name;
import dev.concerto.compiler.syntax.Range;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The function or closure whose code is being checked: what {@code return}, {@code ?} and {@code break} mean there. */
final class Frame {
    enum Kind {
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
    record Loop(@Nullable Name name, Term.Label label, Type value, List<Locals.State> exits) {}

    final Type result;
    final Kind kind;
    final Deque<Loop> loops = new ArrayDeque<>();
    final Deque<List<Raised>> tries = new ArrayDeque<>();
    final List<Raised> raised = new ArrayList<>();

    Frame(Type result, Kind kind) {
        this.result = result;
        this.kind = kind;
    }

    /** For an expression outside any function. */
    static Frame plain(Type result) {
        return new Frame(result, Kind.TASK);
    }
}
