package dev.concerto.loading;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;

/** An error in loading a source, before any of it runs. Embedders see it as a syntax error. */
@ExportLibrary(InteropLibrary.class)
public final class LoadFailure extends AbstractTruffleException {
    private final SourceSection place;

    public LoadFailure(String message, Source source) {
        this(message, source.hasBytes() ? source.createUnavailableSection() : source.createSection(0, 0));
    }

    LoadFailure(String message, SourceSection place) {
        super(message);
        this.place = place;
    }

    @ExportMessage
    ExceptionType getExceptionType() {
        return ExceptionType.PARSE_ERROR;
    }

    @ExportMessage
    boolean hasSourceLocation() {
        return true;
    }

    @ExportMessage
    SourceSection getSourceLocation() {
        return place;
    }

    @ExportMessage
    @TruffleBoundary
    Object toDisplayString(@SuppressWarnings("unused") boolean allowSideEffects) {
        return requireNonNull(getMessage());
    }
}
