package dev.concerto.nodes.control;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import dev.concerto.library.ErrorType;
import dev.concerto.library.Library;
import dev.concerto.nodes.TypeTests;
import dev.concerto.nodes.UnaryNode;
import dev.concerto.text.TypeRef;
import dev.concerto.values.ErrorValue;
import java.util.List;

/** Whether a typed {@code catch} takes an error. */
public abstract class CatchTestNode extends UnaryNode {
    private final TypeRef type;
    private final List<TypeRef> laterCatches;

    protected CatchTestNode(TypeRef type, List<TypeRef> laterCatches) {
        this.type = type;
        this.laterCatches = laterCatches;
    }

    /**
     * Model calls are declared to fail with AgentError, so that type catches any error of theirs that no later catch
     * names.
     */
    @Specialization
    @TruffleBoundary
    final boolean runtimeError(ErrorValue error) {
        return error.hasTypeNamed(type.name())
                || type.is("String")
                || (type.is(ErrorType.AGENT.family())
                        && error.isFromModel()
                        && laterCatches.stream()
                                .noneMatch(later -> !later.is(Library.ERROR) && error.hasTypeNamed(later.name())));
    }

    @Fallback
    @TruffleBoundary
    final boolean other(Object error) {
        return type.is(Library.ERROR) || TypeTests.matches(error, type);
    }

    @Override
    public final boolean givesBool() {
        return true;
    }
}
