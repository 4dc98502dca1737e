package dev.concerto;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.Source;
import dev.concerto.runtime.ConcertoContext;
import dev.concerto.runtime.EntryPoint;
import dev.concerto.runtime.Program;
import dev.concerto.text.BadInput;
import java.util.List;

/** What evaluating a source does: it sets the program up in the current context and runs its entry point. */
final class ProgramRoot extends RootNode {
    private final Program program;
    private final Source source;
    private final List<String> warnings;

    ProgramRoot(ConcertoLanguage language, Program program, Source source, List<String> warnings) {
        super(language);
        this.program = program;
        this.source = source;
        this.warnings = warnings;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return run();
    }

    @TruffleBoundary
    private Object run() {
        ConcertoContext context = program.context(this);
        return context.run(() -> {
            warnings.forEach(context.console()::warn);
            EntryPoint entry;
            try {
                entry = EntryPoint.of(program, context.options());
            } catch (BadInput e) {
                throw new Refusal(source.getName() + ": " + e.getMessage(), source);
            }
            return entry.run(context);
        });
    }

    @Override
    public boolean isInternal() {
        return true;
    }
}
