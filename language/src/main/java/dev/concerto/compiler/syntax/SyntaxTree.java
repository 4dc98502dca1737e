package dev.concerto.compiler.syntax;

import java.util.List;

/**
 * One file.
 *
 * @param statements what stands at the top level and is not an item; a last expression without a semicolon is the tail
 * @param comments the range of every comment, in order
 */
public record SyntaxTree(SourceFile file, List<Item> items, Expr.Block statements, List<Range> comments) {}
