package dev.concerto.importers.agentus;

import java.util.List;
import tools.jackson.databind.JsonNode;

/** An expression, with the token that errors point to. */
sealed interface Expr {
    Token token();

    record Literal(Token token, JsonNode value) implements Expr {}

    record Variable(Token token) implements Expr {}

    /** An operator, also {@code exec} and {@code recv}. */
    record Operation(Token token, List<Expr> operands) implements Expr {}

    record Template(Token token, List<Expr> parts) implements Expr {}

    record ListOf(Token token, List<Expr> items) implements Expr {}

    record MapOf(Token token, List<List<Expr>> entries) implements Expr {}

    record Call(Token token, List<Expr> arguments) implements Expr {}

    record MethodCall(Token token, Expr receiver, List<Expr> arguments) implements Expr {}

    record Field(Token token, Expr owner) implements Expr {}

    record Index(Token token, Expr container, Expr key) implements Expr {}

    record Retry(Token token, Expr attempts, Stmt.Block body) implements Expr {}
}
