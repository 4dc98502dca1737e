package dev.concerto.values;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.EncapsulatingNodeReference;
import com.oracle.truffle.api.nodes.Node;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Stops the run. {@code try} does not catch it; a pipeline stage and a test report it as their failure. */
@ExportLibrary(InteropLibrary.class)
public final class Panic extends AbstractTruffleException {
    /** Limits the stack trace, since runaway recursion has thousands of frames. */
    static final int FRAME_LIMIT = 200;

    private Panic(String message, @Nullable Node place) {
        super(message, null, FRAME_LIMIT, place);
    }

    @TruffleBoundary
    @SuppressWarnings("AnnotateFormatMethod")
    public static Panic at(@Nullable Node place, String format, Object... values) {
        return new Panic(String.format(Locale.ROOT, format, values), place);
    }

    /** A panic at the place where the program called the running built-in. */
    @TruffleBoundary
    public static Panic of(String format, Object... values) {
        return at(EncapsulatingNodeReference.getCurrent().get(), format, values);
    }

    @TruffleBoundary
    public static Panic outOfRange(@Nullable Node place, long index, long length) {
        return at(place, "index %d is out of range: the length is %d", index, length);
    }

    /** For the imported formats, whose objects may be null. */
    public static Panic nullReference(@Nullable Node place) {
        return at(place, "null reference: there is no object here");
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }

    @ExportMessage
    @TruffleBoundary
    Object toDisplayString(@SuppressWarnings("unused") boolean allowSideEffects) {
        return requireNonNull(getMessage());
    }
}
