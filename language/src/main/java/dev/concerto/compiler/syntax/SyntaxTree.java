package dev.concerto.compiler.syntax;

import java.util.List;

/**
 * The syntax tree of one file.
 *
 * @param statements the top-level statements; a final expression without a semicolon is the block's tail
 * @param comments the range of every comment, in order
 */
public record SyntaxTree(SourceFile file, List<Item> items, Expr.Block statements, List<Range> comments) {}
