package dev.concerto.nodes.functions;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.SourceSection;
import dev.concerto.ir.IrFunction;
import dev.concerto.nodes.ExpressionNode;
import dev.concerto.nodes.ProgramCodeRoot;
import dev.concerto.nodes.variables.ReceiverBox;
import dev.concerto.runtime.RuntimeProgram;
import dev.concerto.runtime.tasks.Scheduler;
import dev.concerto.values.Panic;

/** The root node of a function. It counts the call depth, and writes a mutated {@code self} back to the caller. */
public final class FunctionRoot extends ProgramCodeRoot {
    /** The slot of a function that does not hand its receiver back. */
    public static final int NO_SLOT = -1;

    private final FunctionLinkage linkage;
    private final RuntimeProgram program;
    private final IrFunction function;
    private final boolean makesCalls;

    private final int selfSlot;

    @Child
    private ExpressionNode body;

    public FunctionRoot(
            FunctionLinkage linkage, IrFunction function, FrameDescriptor frame, FunctionBody body, int selfSlot) {
        super(linkage.language(), frame);
        this.linkage = linkage;
        this.program = linkage.program();
        this.function = function;
        this.body = body;
        this.selfSlot = selfSlot;
        makesCalls = function.instructions().stream()
                .anyMatch(instruction ->
                        instruction.op().isCall() || !instruction.methodName().isEmpty());
    }

    @Override
    public Object execute(VirtualFrame frame) {
        if (!makesCalls) {
            return run(frame);
        }
        Scheduler scheduler = program.context(this).scheduler();
        int depth = scheduler.callDepth();
        if (depth >= Scheduler.MAX_CALL_DEPTH) {
            CompilerDirectives.transferToInterpreter();
            return atDepthLimit(scheduler, frame.materialize());
        }
        scheduler.setCallDepth(depth + 1);
        try {
            return run(frame);
        } finally {
            scheduler.setCallDepth(depth);
        }
    }

    @TruffleBoundary
    private Object atDepthLimit(Scheduler scheduler, MaterializedFrame frame) {
        if (scheduler.canExtendStack()) {
            return scheduler.onLargeStack(() -> execute(frame));
        }
        throw Panic.at(
                this,
                "stack overflow: calls nest deeper than %d; is a recursion missing its end?",
                Scheduler.MAX_CALL_DEPTH);
    }

    private Object run(VirtualFrame frame) {
        try {
            return body.execute(frame);
        } finally {
            if (selfSlot != NO_SLOT && frame.getArguments()[0] instanceof ReceiverBox receiver) {
                receiver.set(frame.getValue(selfSlot));
            }
        }
    }

    @Override
    public RuntimeProgram program() {
        return program;
    }

    @Override
    public SourceSection sectionAt(int pc) {
        return linkage.sources().sectionAt(function, pc);
    }

    @Override
    public SourceSection getSourceSection() {
        return linkage.sources().sectionOf(function);
    }

    @Override
    public String getName() {
        return function.displayName();
    }

    @Override
    public String toString() {
        return function.qualifiedName();
    }

    @Override
    public boolean isCloningAllowed() {
        return true;
    }

    @Override
    protected boolean isCloneUninitializedSupported() {
        return true;
    }

    @Override
    protected RootNode cloneUninitialized() {
        return linkage.translator().apply(function);
    }
}
