package dev.concerto.loading;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.Source;
import dev.concerto.ConcertoLanguage;
import dev.concerto.ir.IrFunction;
import dev.concerto.runtime.ConcertoContext;
import dev.concerto.runtime.io.RunOptions;
import dev.concerto.runtime.stores.DeclaredHashmaps;
import dev.concerto.text.BadInput;
import dev.concerto.values.Nil;
import java.util.function.Supplier;

/** What evaluating a source does: it sets the program up in the current context and runs its entry point or a test. */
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
            // A debugger lists only the files, and places breakpoints only in the functions, that have nodes.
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
                // An embedder's option may be meant for another of its evaluations.
                DeclaredHashmaps.requireDeclared(context.options().persist().keySet(), program.module());
            }
            EntryPoint entry = EntryPoint.of(program, context.options());
            return () -> entry.run(context);
        } catch (BadInput e) {
            throw new LoadFailure(source.getName() + ": " + e.getMessage(), source);
        }
    }

    private static boolean isDeclarationsOnly(LoadedProgram program, RunOptions options) {
        return options.entry().isEmpty()
                && program.module().header().entryPoint().equals(IrFunction.MAIN)
                && !program.names().isGlobal(IrFunction.MAIN);
    }

    @Override
    public boolean isInternal() {
        return true;
    }
}
