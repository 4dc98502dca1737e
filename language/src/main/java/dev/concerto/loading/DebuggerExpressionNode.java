package dev.concerto.loading;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExecutableNode;
import com.oracle.truffle.api.source.Source;
import dev.concerto.ConcertoLanguage;
import dev.concerto.compiler.check.context.EvaluationScope;
import dev.concerto.ir.IrFunction;
import dev.concerto.nodes.ProgramCodeRoot;
import dev.concerto.nodes.debug.FrameScope;
import dev.concerto.nodes.debug.InspectableNode;
import dev.concerto.runtime.ConcertoContext;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.Nil;
import java.util.List;

/** A watch expression, a breakpoint's condition or a console's input. It may read and assign the variables in view. */
public final class DebuggerExpressionNode extends ExecutableNode {
    private final InspectableNode place;
    private final List<String> variables;
    private final LoadedProgram program;

    /** Throws {@link LoadFailure}. */
    public DebuggerExpressionNode(ConcertoLanguage language, Source text, InspectableNode place) {
        super(language);
        this.place = place;
        variables = FrameScope.of(place, null).names().distinct().toList();
        LoadedProgram paused = (LoadedProgram) ((ProgramCodeRoot) place.getRootNode()).program();
        Source source = Source.newBuilder(ConcertoLanguage.ID, text.getCharacters(), "<expression>")
                .internal(true)
                .build();
        var pause = new EvaluationScope.Pause(
                requireNonNull(place.getSourceSection()).getSource().getName(), variables);
        program = new LoadedProgram(language, LoadedModule.atPause(source, paused, pause));
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return run(frame.materialize());
    }

    @TruffleBoundary
    @SuppressWarnings("ReferenceEquality")
    private Object run(MaterializedFrame frame) {
        ConcertoContext context = program.context(this);
        FrameScope scope = FrameScope.of(place, frame);
        Object[] before = variables.stream().map(scope::read).toArray();
        context.instantiate(program);
        Object result = context.scheduler()
                .whilePaused(() -> program.function(IrFunction.MAIN).call(before.clone()));
        if (!(result instanceof ArrayValue after)) {
            return Nil.VALUE;
        }
        for (int i = 0; i < before.length; i++) {
            if (after.get(i + 1) != before[i]) {
                scope.write(variables.get(i), after.get(i + 1));
            }
        }
        return after.get(0);
    }
}
