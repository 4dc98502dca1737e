package dev.concerto.nodes;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.SourceSection;
import dev.concerto.runtime.RuntimeProgram;

/** The root of code that was translated from IR. Its nodes ask it for their program and their source positions. */
public abstract class ProgramCodeRoot extends RootNode {
    protected ProgramCodeRoot(TruffleLanguage<?> language, FrameDescriptor frame) {
        super(language, frame);
    }

    public abstract RuntimeProgram program();

    /** The source of the instruction at {@code pc}. */
    public abstract SourceSection sectionAt(int pc);
}
