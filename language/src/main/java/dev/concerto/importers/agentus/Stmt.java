package dev.concerto.importers.agentus;

import dev.concerto.ir.Span;
import java.util.List;

/** A statement that runs. */
sealed interface Stmt {
    /** A statement with its text's extent. */
    record Placed(Stmt statement, Span span) {}

    record Block(List<Placed> statements, Span span) {}

    record Let(Token name, Expr value) implements Stmt {}

    record Assign(Expr target, Expr value) implements Stmt {}

    /** {@code emit}, {@code return}, {@code throw}, {@code send} or {@code assert}. */
    record Command(Token word, List<Expr> operands) implements Stmt {}

    record If(Expr condition, Block then, Block otherwise) implements Stmt {}

    record While(Expr condition, Block body) implements Stmt {}

    record For(Token name, Expr items, Block body) implements Stmt {}

    record Try(Block body, Token name, Block handler) implements Stmt {}

    record Evaluate(Expr value) implements Stmt {}
}
