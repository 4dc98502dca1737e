package dev.concerto.interop;

import static java.util.stream.Collectors.joining;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import dev.concerto.ConcertoLanguage;
import dev.concerto.runtime.io.EmbedderFunction;
import dev.concerto.runtime.schema.ProgramDefinitions;
import dev.concerto.text.TypeRef;
import dev.concerto.values.CallableCode;
import dev.concerto.values.CopyOnWrite;
import dev.concerto.values.FunctionValue;
import dev.concerto.values.Panic;
import dev.concerto.values.Values;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Calls a function of another language. The function is captured by a closure over this code, so that inline caches,
 * which contexts share, hold no object of any one context.
 */
public final class ForeignCode extends CallableCode {
    private static final String NAME = "<foreign>";

    private record Target(
            Object executable, TypeRef result, @Nullable ProgramDefinitions program) {}

    private final TruffleLanguage<?> language;

    public ForeignCode(TruffleLanguage<?> language) {
        super(NAME, -1, true);
        this.language = language;
    }

    FunctionValue wrap(Object executable) {
        return new FunctionValue(this, new Object[] {new Target(executable, TypeRef.ANY, null)});
    }

    /** The same function, with its results converted to a type of the program. */
    FunctionValue returning(FunctionValue function, TypeRef result, ProgramDefinitions program) {
        Object executable = ((Target) function.captured(0)).executable();
        return new FunctionValue(this, new Object[] {new Target(executable, result, program)});
    }

    @Override
    protected CallTarget load() {
        return new Root(language).getCallTarget();
    }

    @Override
    protected Object[] complete(Object[] arguments, @Nullable Node caller) {
        return arguments;
    }

    @TruffleBoundary
    private static Object call(Object[] withClosure) {
        int count = withClosure.length - 1;
        Target target = (Target) ((FunctionValue) withClosure[count]).captured(0);
        Object[] arguments = Arrays.copyOf(withClosure, count);
        EmbedderFunction handler = new ForeignHandler(target.executable(), ConcertoLanguage.currentContext());
        String what = "the result of the host's function";
        ProgramDefinitions program = target.program();
        return program == null
                ? handler.answer(what, arguments)
                : handler.answerAs(target.result(), program, what, arguments);
    }

    /** The result is not yet a guest value. */
    static Object execute(Object executable, Object[] arguments) {
        Object[] kept = Arrays.stream(arguments).map(CopyOnWrite::share).toArray();
        try {
            return InteropLibrary.getUncached().execute(executable, kept);
        } catch (AbstractTruffleException failure) {
            throw ForeignFailures.asGuest(failure);
        } catch (InteropException e) {
            throw Panic.of(
                    "the host's function cannot take the arguments (%s)",
                    Arrays.stream(kept).map(Values::typeName).collect(joining(", ")));
        }
    }

    private static final class Root extends RootNode {
        Root(TruffleLanguage<?> language) {
            super(language);
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return call(frame.getArguments());
        }

        @Override
        public String getName() {
            return NAME;
        }

        @Override
        public boolean isInternal() {
            return true;
        }
    }
}
