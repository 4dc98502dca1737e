package dev.concerto.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.library.DynamicDispatchLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.EncapsulatingNodeReference;
import com.oracle.truffle.api.nodes.Node;
import dev.concerto.interop.exports.ExportDispatch;
import org.jspecify.annotations.Nullable;

/** A catchable guest error. It unwinds to a {@code catch}, or to a function that returns it as an Err. */
@ExportLibrary(DynamicDispatchLibrary.class)
public final class Thrown extends AbstractTruffleException {
    private final Object error;

    public Thrown(Object error, @Nullable Node place) {
        super(null, null, Panic.FRAME_LIMIT, place);
        this.error = CopyOnWrite.share(error);
    }

    /** Thrown at the place where the program called the running built-in. */
    @TruffleBoundary
    public static Thrown of(Object error) {
        return new Thrown(error, EncapsulatingNodeReference.getCurrent().get());
    }

    public Object error() {
        return error;
    }

    @Override
    @TruffleBoundary
    public String getMessage() {
        return Values.display(error);
    }

    @ExportMessage
    Class<?> dispatch() {
        return ExportDispatch.THROWN;
    }
}
