package dev.concerto.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;

/** A box that all its keepers share, for imported formats, whose objects have identity. Concerto source cannot make one. */
public final class Cell extends Value {
    private Object content;
    private boolean beingDisplayed;

    /** Takes over a value that nothing else keeps, or that is marked. */
    public Cell(Object content) {
        this.content = content;
    }

    /** Mark it before keeping it. */
    public Object content() {
        return content;
    }

    public void set(Object value) {
        content = CopyOnWrite.share(value);
    }

    /** The content, for a change in place. */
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
