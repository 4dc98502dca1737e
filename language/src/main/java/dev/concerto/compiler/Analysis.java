package dev.concerto.compiler;

import dev.concerto.compiler.index.NameIndex;
import dev.concerto.compiler.syntax.Diagnostic;
import dev.concerto.compiler.syntax.SyntaxTree;
import java.util.List;
import java.util.Map;

/**
 * What an editor can be told of a program, also of one with errors.
 *
 * @param diagnostics those that {@code concerto check} gives
 * @param trees of the root file and its modules, by their names
 */
public record Analysis(List<Diagnostic> diagnostics, Map<String, SyntaxTree> trees, NameIndex index) {}
