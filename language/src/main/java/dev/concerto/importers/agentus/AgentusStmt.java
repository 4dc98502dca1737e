package dev.concerto.importers.agentus;

import dev.concerto.ir.SourceSpan;
import java.util.List;

/** An executable statement, as opposed to a declaration. */
sealed interface AgentusStmt {
    /** A statement with its source span. */
    record Placed(AgentusStmt statement, SourceSpan span) {}

    record Block(List<Placed> statements, SourceSpan span) {}

    record Let(AgentusToken name, AgentusExpr value) implements AgentusStmt {}

    record Assign(AgentusExpr target, AgentusExpr value) implements AgentusStmt {}

    /** {@code emit}, {@code return}, {@code throw}, {@code send} or {@code assert}. */
    record Command(AgentusToken word, List<AgentusExpr> operands) implements AgentusStmt {}

    record If(AgentusExpr condition, Block then, Block otherwise) implements AgentusStmt {}

    record While(AgentusExpr condition, Block body) implements AgentusStmt {}

    record For(AgentusToken name, AgentusExpr items, Block body) implements AgentusStmt {}

    record Try(Block body, AgentusToken name, Block handler) implements AgentusStmt {}

    record Evaluate(AgentusExpr value) implements AgentusStmt {}
}
