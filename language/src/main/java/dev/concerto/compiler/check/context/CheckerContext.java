package dev.concerto.compiler.check.context;

import dev.concerto.compiler.check.declarations.ConstantEvaluator;
import dev.concerto.compiler.check.declarations.ItemDeclarer;
import dev.concerto.compiler.check.diagnostics.CycleDetector;
import dev.concerto.compiler.check.diagnostics.DiagnosticReporter;
import dev.concerto.compiler.check.editor.IndexRecorder;
import dev.concerto.compiler.check.names.NameResolver;
import dev.concerto.compiler.check.program.CheckedProgram;
import dev.concerto.compiler.check.types.ImplementationTable;
import dev.concerto.compiler.check.types.IrTypeMapper;
import dev.concerto.compiler.check.types.LibraryTypes;
import dev.concerto.compiler.check.types.SignatureResolver;
import dev.concerto.compiler.check.types.TypeResolver;
import dev.concerto.compiler.check.types.Unifier;
import dev.concerto.compiler.syntax.Diagnostic;
import dev.concerto.compiler.syntax.SyntaxTree;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The state and the helpers that all parts of the checker share while one program is checked. */
public final class CheckerContext {
    public final DiagnosticReporter report;

    public final CheckedProgram program;
    public final IndexRecorder indexRecorder;
    public final ImplementationTable implementations = new ImplementationTable(this);
    public final Unifier unifier = new Unifier(implementations);
    public final ItemDeclarer declarer = new ItemDeclarer(this);
    public final NameResolver nameResolver = new NameResolver(this);
    public final TypeResolver types = new TypeResolver(this);
    public final SignatureResolver signatures = new SignatureResolver(this);
    public final LibraryTypes library = new LibraryTypes();
    public final IrTypeMapper irTypes = new IrTypeMapper(this);
    public final ConstantEvaluator constants = new ConstantEvaluator(this);
    public final CycleDetector cycles = new CycleDetector(this);

    /** Checks that are deferred until every name that they could refer to has been declared. */
    public final Deque<Runnable> pending = new ArrayDeque<>();

    public CheckerContext(SyntaxTree root, List<Diagnostic> diagnostics, boolean buildsIndex) {
        this.indexRecorder = new IndexRecorder(this, buildsIndex);
        this.report = new DiagnosticReporter(diagnostics, indexRecorder);

        this.program = new CheckedProgram(root.file());
    }
}
