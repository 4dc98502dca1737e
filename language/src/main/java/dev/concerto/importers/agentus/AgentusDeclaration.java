package dev.concerto.importers.agentus;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function, an agent or a tool. Declarations are visible throughout the file. */
sealed interface AgentusDeclaration {
    AgentusToken name();

    /** A parameter, or a field of an agent's memory. */
    record Slot(AgentusToken name, @Nullable AgentusExpr initial) {}

    record Routine(AgentusToken name, List<Slot> params, AgentusStmt.Block body) implements AgentusDeclaration {}

    record Agent(AgentusToken name, String model, String prompt, List<Slot> memory, List<Routine> methods)
            implements AgentusDeclaration {}

    record Tool(AgentusToken name, String description, List<Slot> params) implements AgentusDeclaration {}
}
