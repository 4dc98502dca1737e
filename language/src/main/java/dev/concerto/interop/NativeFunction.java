package dev.concerto.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.function.Function;

/** An executable implemented in Java, such as a bound method. Its arguments arrive as unconverted interop values. */
@ExportLibrary(InteropLibrary.class)
public final class NativeFunction implements TruffleObject {
    private final String name;
    private final Function<Object[], Object> body;

    public NativeFunction(String name, Function<Object[], Object> body) {
        this.name = name;
        this.body = body;
    }

    @ExportMessage
    boolean isExecutable() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    public Object execute(Object[] arguments) {
        return body.apply(arguments);
    }

    @ExportMessage
    @TruffleBoundary
    Object toDisplayString(@SuppressWarnings("unused") boolean allowSideEffects) {
        return "<fn " + name + ">";
    }
}
