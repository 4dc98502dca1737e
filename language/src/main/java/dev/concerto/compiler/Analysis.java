package dev.concerto.compiler;

import dev.concerto.compiler.index.NameIndex;
import dev.concerto.compiler.syntax.Diagnostic;
import dev.concerto.compiler.syntax.SyntaxTree;
import java.util.List;
import java.util.Map;

/**
 * The result of analyzing a program for an editor. It is available even if the program has errors.
 *
 * @param diagnostics the same as {@code concerto check} reports
 * @param trees the syntax trees of the root file and its modules, by file name
 */
public record Analysis(List<Diagnostic> diagnostics, Map<String, SyntaxTree> trees, NameIndex index) {}
