package dev.concerto.nodes.calls;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.concerto.runtime.ProgramSite;
import dev.concerto.runtime.RuntimeProgram;
import dev.concerto.runtime.calls.Builtin;
import dev.concerto.text.TypeRef;
import org.jspecify.annotations.Nullable;

/** Calls a built-in, and serves as the call site for its callbacks. */
public final class BuiltinCallee extends ProgramSite implements Callee {
    private final RuntimeProgram program;
    private final Builtin builtin;
    private final @Nullable TypeRef typeArgument;

    @CompilationFinal
    private int checkedCount = -1;

    @Child
    private @Nullable CallValueNode callBack;

    public BuiltinCallee(RuntimeProgram program, Builtin builtin, @Nullable TypeRef typeArgument) {
        this.program = program;
        this.builtin = builtin;
        this.typeArgument = typeArgument;
    }

    @Override
    public Object call(Object[] arguments) {
        if (arguments.length != checkedCount) {
            check(arguments.length);
        }
        return builtin.call(this, arguments);
    }

    private void check(int count) {
        if (checkedCount < 0) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            builtin.checkArity(count, this);
            checkedCount = count;
        } else {
            checkAgain(count);
        }
    }

    /** A built-in used as a value has one site for all its callers, which may pass different numbers of arguments. */
    @TruffleBoundary
    private void checkAgain(int count) {
        builtin.checkArity(count, this);
    }

    @Override
    public Object callBack(Object function, Object... arguments) {
        if (callBack == null) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            callBack = insert(CallValueNodeGen.create());
        }
        return callBack.execute(function, arguments);
    }

    @Override
    public @Nullable TypeRef typeArgument() {
        return typeArgument;
    }

    @Override
    public RuntimeProgram program() {
        return program;
    }
}
