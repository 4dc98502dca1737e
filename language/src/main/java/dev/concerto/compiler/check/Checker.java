package dev.concerto.compiler.check;

import dev.concerto.compiler.check.context.CheckerContext;
import dev.concerto.compiler.check.context.EvaluationScope;
import dev.concerto.compiler.check.declarations.CrateDeclarer;
import dev.concerto.compiler.check.program.CheckedProgram;
import dev.concerto.compiler.index.NameIndex;
import dev.concerto.compiler.manifest.ManifestSettings;
import dev.concerto.compiler.syntax.Diagnostic;
import dev.concerto.compiler.syntax.SyntaxTree;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The checker's entry point. It declares every name, collects the {@code impl} blocks, and then checks each item. */
public final class Checker {
    private Checker() {}

    /**
     * {@code modules} parses the file at a path relative to the root file's folder, or returns null if there is none.
     */
    public static CheckedProgram check(
            SyntaxTree root,
            Function<String, @Nullable SyntaxTree> modules,
            ManifestSettings settings,
            EvaluationScope evaluationScope,
            List<Diagnostic> diagnostics) {
        return run(new CheckerContext(root, diagnostics, false), root, modules, settings, evaluationScope).program;
    }

    /** Checks a program and indexes its names for an editor. The trees may be partial after syntax errors. */
    public static NameIndex index(
            SyntaxTree root,
            Function<String, @Nullable SyntaxTree> modules,
            ManifestSettings settings,
            List<Diagnostic> diagnostics) {
        return run(new CheckerContext(root, diagnostics, true), root, modules, settings, EvaluationScope.NONE)
                .indexRecorder
                .index();
    }

    private static CheckerContext run(
            CheckerContext checker,
            SyntaxTree root,
            Function<String, @Nullable SyntaxTree> modules,
            ManifestSettings settings,
            EvaluationScope evaluationScope) {
        new CrateDeclarer(checker, evaluationScope).declare(root, modules, settings);
        while (!checker.pending.isEmpty()) {
            checker.pending.remove().run();
        }
        checker.cycles.report();
        return checker;
    }
}
