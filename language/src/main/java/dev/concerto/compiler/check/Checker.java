package dev.concerto.compiler.check;

import dev.concerto.compiler.index.Index;
import dev.concerto.compiler.syntax.Diagnostic;
import dev.concerto.compiler.syntax.SyntaxTree;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Checks a program: first every name is declared, then the implementations are gathered, then each item is checked. */
public final class Checker {
    private Checker() {}

    /** {@code modules} gives the file at a path relative to the root file's folder, or null if there is none. */
    public static Facts check(
            SyntaxTree root,
            Function<String, @Nullable SyntaxTree> modules,
            Settings settings,
            Surroundings surroundings,
            List<Diagnostic> diagnostics) {
        return run(new CheckerContext(root, diagnostics, false), root, modules, settings, surroundings).facts;
    }

    /** The same for an editor, whose trees may have holes. */
    public static Index index(
            SyntaxTree root,
            Function<String, @Nullable SyntaxTree> modules,
            Settings settings,
            List<Diagnostic> diagnostics) {
        return run(new CheckerContext(root, diagnostics, true), root, modules, settings, Surroundings.NONE)
                .notes
                .index();
    }

    private static CheckerContext run(
            CheckerContext checker,
            SyntaxTree root,
            Function<String, @Nullable SyntaxTree> modules,
            Settings settings,
            Surroundings surroundings) {
        new Crates(checker, surroundings).declare(root, modules, settings);
        while (!checker.pending.isEmpty()) {
            checker.pending.remove().run();
        }
        checker.cycles.report();
        return checker;
    }
}
