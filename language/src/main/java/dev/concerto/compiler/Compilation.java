package dev.concerto.compiler;

import dev.concerto.compiler.check.context.EarlierEvaluation;
import dev.concerto.compiler.check.program.GlobalOrigin;
import dev.concerto.compiler.syntax.Diagnostic;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.ir.IrModule;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The result of compiling a program.
 *
 * @param diagnostics sorted by file, then by position
 * @param module null if there is an error
 * @param sources the root file and its module files, by path relative to the root file's folder
 * @param parsed the parsed program, for later evaluations that use its declarations
 * @param origins where each global of the module was declared, by IR name
 */
public record Compilation(
        List<Diagnostic> diagnostics,
        @Nullable IrModule module,
        Map<String, SourceFile> sources,
        EarlierEvaluation parsed,
        Map<String, GlobalOrigin> origins) {}
