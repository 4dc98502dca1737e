package dev.concerto.values;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import org.jspecify.annotations.Nullable;

/**
 * A function's code, without a closure's captured values. Its nodes are created at the first call.
 *
 * <p>The call target takes the receiver if there is one, then the parameters, then the closure if it has captures.
 */
public abstract class CallableCode {
    private final String name;
    private final int arity;
    private final boolean hasCaptures;

    @CompilationFinal
    private volatile @Nullable CallTarget target;

    /** {@code arity} counts the receiver, and is -1 for code that checks the number of its arguments itself. */
    protected CallableCode(String name, int arity, boolean hasCaptures) {
        this.name = name;
        this.arity = arity;
        this.hasCaptures = hasCaptures;
    }

    protected abstract CallTarget load();

    /** Handles a wrong number of arguments: fills in defaults, or panics. */
    protected abstract Object[] complete(Object[] arguments, @Nullable Node caller);

    /** The variant that it constructs, if it is an enum's constructor. */
    public @Nullable Shape constructs() {
        return null;
    }

    public final String name() {
        return name;
    }

    public final int arity() {
        return arity;
    }

    public final CallTarget target() {
        CallTarget known = target;
        if (known == null) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            synchronized (this) {
                known = target == null ? load() : target;
                target = known;
            }
        }
        return known;
    }

    /** The arguments as the call target takes them. */
    public final Object[] arrange(Object[] arguments, @Nullable FunctionValue closure, @Nullable Node caller) {
        Object[] given = arity < 0 || arguments.length == arity ? arguments : completeSlowly(arguments, caller);
        if (!hasCaptures) {
            return given;
        }
        int count = arity < 0 ? given.length : arity;
        Object[] withClosure = new Object[count + 1];
        System.arraycopy(given, 0, withClosure, 0, count);
        withClosure[count] = closure == null ? Nil.VALUE : closure;
        return withClosure;
    }

    @TruffleBoundary
    private Object[] completeSlowly(Object[] arguments, @Nullable Node caller) {
        return complete(arguments, caller);
    }
}
