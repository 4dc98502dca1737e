package dev.concerto;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.Source;
import dev.concerto.runtime.ConcertoContext;
import dev.concerto.runtime.EntryPoint;
import dev.concerto.runtime.Program;
import dev.concerto.text.BadInput;
import java.util.function.Supplier;
import org.graalvm.options.OptionValues;

/** What evaluating a source does: it sets the program up in the current context and runs its entry point or a test. */
final class ProgramRoot extends RootNode {
    private final Program program;
    private final Source source;
    private final LoadedModule loaded;

    ProgramRoot(ConcertoLanguage language, Program program, Source source, LoadedModule loaded) {
        super(language);
        this.program = program;
        this.source = source;
        this.loaded = loaded;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return run();
    }

    @TruffleBoundary
    private Object run() {
        ConcertoContext context = program.context(this);
        return context.run(() -> prepare(context).get());
    }

    private Supplier<Object> prepare(ConcertoContext context) {
        OptionValues options = context.env().getOptions();
        int test = options.get(ConcertoOptions.TEST);
        try {
            if (test >= 0) {
                return new ProgramTests(program).prepare(test, context);
            }
            loaded.warn(context.console(), context.options().quiet(), options.get(ConcertoOptions.COLOR));
            if (options.get(ConcertoOptions.LIST_TESTS)) {
                return new ProgramTests(program)::list;
            }
            EntryPoint entry = EntryPoint.of(program, context.options());
            return () -> entry.run(context);
        } catch (BadInput e) {
            throw new Refusal(source.getName() + ": " + e.getMessage(), source);
        }
    }

    @Override
    public boolean isInternal() {
        return true;
    }
}
