package dev.concerto.compiler.check;

import dev.concerto.compiler.syntax.Diagnostic;
import dev.concerto.compiler.syntax.SyntaxTree;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The state and the helpers that all parts of the checker share while one program is checked. */
final class CheckerContext {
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

    CheckerContext(SyntaxTree root, List<Diagnostic> diagnostics, boolean takesNotes) {
        this.notes = new Notes(this, takesNotes);
        this.report = new Reporter(diagnostics, notes);

        this.facts = new Facts(root.file());
    }
}
