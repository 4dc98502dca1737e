package dev.concerto.compiler.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement of a block. */
public sealed interface Stmt {
    Range range();

    /** {@code otherwise} is the {@code else} block, which runs if the pattern does not match and must diverge. */
    record Let(
            MatchPattern pattern,
            @Nullable TypeExpr type,
            @Nullable Expr value,
            Expr.@Nullable Block otherwise,
            Range range)
            implements Stmt {}

    record Evaluate(Expr expr, Range range) implements Stmt {}

    /** An item inside a function: a constant, a function, a model, a {@code use}. */
    record Declare(Item item, Range range) implements Stmt {}

    record Mock(NamePath model, List<Item.Setting> fields, Range range) implements Stmt {}
}
