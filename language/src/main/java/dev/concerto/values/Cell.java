package dev.concerto.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;

/**
 * A mutable box with reference semantics, for imported formats whose objects have identity. Concerto source cannot
 * create one.
 */
public final class Cell extends Value {
    private Object content;
    private boolean beingDisplayed;

    /** {@code content} must be marked shared, or have no other reference. */
    public Cell(Object content) {
        this.content = content;
    }

    /** The caller must mark it shared before storing it. */
    public Object content() {
        return content;
    }

    public void set(Object value) {
        content = CopyOnWrite.share(value);
    }

    /** The content, unshared so that it can be mutated. */
    public Object owned() {
        if (content instanceof CopyOnWrite container && container.isShared()) {
            content = copyOf(container);
        }
        return content;
    }

    @TruffleBoundary
    private static Object copyOf(CopyOnWrite container) {
        return container.copy();
    }

    @Override
    public String typeName() {
        return "Cell";
    }

    /** A cell may hold itself. */
    @Override
    protected void display(StringBuilder out) {
        if (beingDisplayed) {
            out.append("...");
            return;
        }
        beingDisplayed = true;
        try {
            Values.display(content, out);
        } finally {
            beingDisplayed = false;
        }
    }
}
