package dev.concerto.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.DynamicDispatchLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import dev.concerto.interop.exports.ExportDispatch;

/** A value that is not a number or a Bool. */
@ExportLibrary(DynamicDispatchLibrary.class)
public abstract class Value implements TruffleObject {
    /** What {@code typeof} gives. */
    public abstract String typeName();

    /** The type under which the library lists its methods. */
    public String libraryType() {
        return typeName();
    }

    /** Appends what {@code print} shows. */
    protected abstract void display(StringBuilder out);

    @Override
    @TruffleBoundary
    public String toString() {
        StringBuilder out = new StringBuilder();
        display(out);
        return out.toString();
    }

    @ExportMessage
    final Class<?> dispatch() {
        return ExportDispatch.of(this);
    }
}
