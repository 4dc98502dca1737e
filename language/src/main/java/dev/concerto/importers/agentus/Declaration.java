package dev.concerto.importers.agentus;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What can be called by name, from anywhere in the file. */
sealed interface Declaration {
    Token name();

    /** A parameter, or a field of an agent's memory. */
    record Slot(Token name, @Nullable Expr initial) {}

    record Routine(Token name, List<Slot> params, Stmt.Block body) implements Declaration {}

    record Agent(Token name, String model, String prompt, List<Slot> memory, List<Routine> methods)
            implements Declaration {}

    record Tool(Token name, String description, List<Slot> params) implements Declaration {}
}
