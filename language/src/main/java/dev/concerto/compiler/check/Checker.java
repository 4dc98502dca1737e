package dev.concerto.compiler.check;

import dev.concerto.compiler.syntax.Diagnostic;
import dev.concerto.compiler.syntax.SyntaxTree;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Checks a program: first every name is declared, then the implementations are gathered, then each item is checked. */
public final class Checker {
    final Reporter report;

    final Facts facts;
    final Implementations implementations = new Implementations(this);
    final Unifier unifier = new Unifier(implementations);
    final Declarer declarer = new Declarer(this);
    final Paths paths = new Paths(this);
    final TypeResolver types = new TypeResolver(this);
    final Signatures signatures = new Signatures(this);
    final LibraryTypes library = new LibraryTypes();
    final IrTypes irTypes = new IrTypes(this);
    final ConstantValues constants = new ConstantValues(this);
    final Cycles cycles = new Cycles(this);

    /** What is checked once everything that it could refer to has been declared. */
    final Deque<Runnable> pending = new ArrayDeque<>();

    private Checker(SyntaxTree root, List<Diagnostic> diagnostics) {
        this.report = new Reporter(diagnostics);

        this.facts = new Facts(root.file());
    }

    /** {@code modules} gives the file at a path relative to the root file's folder, or null if there is none. */
    public static Facts check(
            SyntaxTree root,
            Function<String, @Nullable SyntaxTree> modules,
            Settings settings,
            Surroundings surroundings,
            List<Diagnostic> diagnostics) {
        Checker checker = new Checker(root, diagnostics);
        new Crates(checker, surroundings).declare(root, modules, settings);
        while (!checker.pending.isEmpty()) {
            checker.pending.remove().run();
        }
        checker.cycles.report();
        return checker.facts;
    }
}
