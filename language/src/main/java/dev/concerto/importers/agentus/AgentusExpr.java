package dev.concerto.importers.agentus;

import java.util.List;
import tools.jackson.databind.JsonNode;

/** An expression, with the token that errors point to. */
sealed interface AgentusExpr {
    AgentusToken token();

    record Literal(AgentusToken token, JsonNode value) implements AgentusExpr {}

    record Variable(AgentusToken token) implements AgentusExpr {}

    /** An operator, also {@code exec} and {@code recv}. */
    record Operation(AgentusToken token, List<AgentusExpr> operands) implements AgentusExpr {}

    record Template(AgentusToken token, List<AgentusExpr> parts) implements AgentusExpr {}

    record ListOf(AgentusToken token, List<AgentusExpr> items) implements AgentusExpr {}

    record MapOf(AgentusToken token, List<List<AgentusExpr>> entries) implements AgentusExpr {}

    record Call(AgentusToken token, List<AgentusExpr> arguments) implements AgentusExpr {}

    record MethodCall(AgentusToken token, AgentusExpr receiver, List<AgentusExpr> arguments) implements AgentusExpr {}

    record Field(AgentusToken token, AgentusExpr owner) implements AgentusExpr {}

    record Index(AgentusToken token, AgentusExpr container, AgentusExpr key) implements AgentusExpr {}

    record Retry(AgentusToken token, AgentusExpr attempts, AgentusStmt.Block body) implements AgentusExpr {}
}
