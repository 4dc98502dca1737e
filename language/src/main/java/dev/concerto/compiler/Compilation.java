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
 * What came of compiling a program.
 *
 * @param diagnostics by file, then by place
 * @param module null if there is an error
 * @param sources the root file and the files of its modules, by their paths from the root file's folder
 * @param parsed the program as a later text can use it
 * @param origins of the module's globals, by their names there
 */
public record Compilation(
        List<Diagnostic> diagnostics,
        @Nullable IrModule module,
        Map<String, SourceFile> sources,
        EarlierEvaluation parsed,
        Map<String, GlobalOrigin> origins) {}
