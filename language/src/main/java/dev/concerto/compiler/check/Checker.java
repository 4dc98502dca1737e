package dev.concerto.compiler.check;

import dev.concerto.compiler.index.Index;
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
    final Notes notes;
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

    private Checker(SyntaxTree root, List<Diagnostic> diagnostics, boolean takesNotes) {
        this.notes = new Notes(this, takesNotes);
        this.report = new Reporter(diagnostics, notes);

        this.facts = new Facts(root.file());
    }

    /** {@code modules} gives the file at a path relative to the root file's folder, or null if there is none. */
    public static Facts check(
            SyntaxTree root,
            Function<String, @Nullable SyntaxTree> modules,
            Settings settings,
            Surroundings surroundings,
            List<Diagnostic> diagnostics) {
        return new Checker(root, diagnostics, false).run(root, modules, settings, surroundings).facts;
    }

    /** The same for an editor, whose trees may have holes. */
    public static Index index(
            SyntaxTree root,
            Function<String, @Nullable SyntaxTree> modules,
            Settings settings,
            List<Diagnostic> diagnostics) {
        return new Checker(root, diagnostics, true)
                .run(root, modules, settings, Surroundings.NONE)
                .notes
                .index();
    }

    private Checker run(
            SyntaxTree root,
            Function<String, @Nullable SyntaxTree> modules,
            Settings settings,
            Surroundings surroundings) {
        new Crates(this, surroundings).declare(root, modules, settings);
        while (!pending.isEmpty()) {
            pending.remove().run();
        }
        cycles.report();
        return this;
    }
}
