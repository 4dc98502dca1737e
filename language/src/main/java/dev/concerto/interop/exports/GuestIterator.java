package dev.concerto.interop.exports;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.StopIterationException;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import dev.concerto.ConcertoLanguage;
import dev.concerto.runtime.iteration.Iterables;
import dev.concerto.runtime.models.ChunkStream;
import java.util.Iterator;

/** Iterates over a value as {@code for} would. */
@ExportLibrary(InteropLibrary.class)
final class GuestIterator implements TruffleObject {
    private final Iterator<Object> elements;
    private final boolean waits;

    GuestIterator(Object sequence) {
        elements = Iterables.iterator(sequence, null);
        waits = sequence instanceof ChunkStream;
    }

    @ExportMessage
    boolean isIterator() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    boolean hasIteratorNextElement() {
        return waits ? ConcertoLanguage.currentContext().call(elements::hasNext).equals(true) : elements.hasNext();
    }

    @ExportMessage
    @TruffleBoundary
    Object getIteratorNextElement() throws StopIterationException {
        if (!hasIteratorNextElement()) {
            throw StopIterationException.create();
        }
        return elements.next();
    }
}
