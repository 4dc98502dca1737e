package dev.concerto.loading;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.Source;
import dev.concerto.ConcertoLanguage;
import dev.concerto.ir.IrFunction;
import dev.concerto.runtime.ConcertoContext;
import dev.concerto.runtime.io.RunSettings;
import dev.concerto.runtime.stores.DeclaredHashmaps;
import dev.concerto.text.BadInput;
import dev.concerto.values.Nil;
import java.util.function.Supplier;

/**
 * The root node of an evaluation: it instantiates the program in the current context, and runs its entry point or a
 * test.
 */
public final class ProgramRoot extends RootNode {
    private final ProgramLoader loader;

    public ProgramRoot(ConcertoLanguage language, ProgramLoader loader) {
        super(language);
        this.loader = loader;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return run();
    }

    @TruffleBoundary
    private Object run() {
        ConcertoContext context = ConcertoLanguage.CONTEXT.get(this);
        LoadedProgram program = loader.programFor(context);
        if (context.isDebugged()) {
            // Translate everything now: a debugger lists files and resolves breakpoints only for functions that have
            // nodes.
            program.module().bodies().forEach(body -> program.code(body).target());
        }
        return context.run(() -> prepare(program, context).get());
    }

    private Supplier<Object> prepare(LoadedProgram program, ConcertoContext context) {
        Source source = program.loaded().source();
        LoadOptions options = ConcertoLanguage.loadOptions(context.env());
        try {
            if (options.test() >= 0) {
                return new ProgramTests(program).prepare(options.test(), context);
            }
            program.loaded().warn(context.console(), context.options().quiet(), options.color());
            if (options.listTests()) {
                return new ProgramTests(program)::list;
            }
            if (!options.requireEntry() && isDeclarationsOnly(program, context.options())) {
                return () -> {
                    context.instantiate(program);
                    return Nil.VALUE;
                };
            }
            if (options.requireEntry()) {
                // Checked only here: an embedder's Persist option may name a hashmap of another evaluation.
                DeclaredHashmaps.requireDeclared(context.options().persist().keySet(), program.module());
            }
            EntryPoint entry = EntryPoint.of(program, context.options());
            return () -> entry.run(context);
        } catch (BadInput e) {
            throw new LoadFailure(source.getName() + ": " + e.getMessage(), source);
        }
    }

    private static boolean isDeclarationsOnly(LoadedProgram program, RunSettings options) {
        return options.entry().isEmpty()
                && program.module().header().entryPoint().equals(IrFunction.MAIN)
                && !program.names().isGlobal(IrFunction.MAIN);
    }

    @Override
    public boolean isInternal() {
        return true;
    }
}
