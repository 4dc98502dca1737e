package dev.concerto.values;

/**
 * A value that is mutated in place while only one reference to it exists.
 *
 * <p>Storing a value (in a variable, an element, a field or a capture) marks it shared. A write first replaces a shared
 * value by an unshared copy, so an unshared value is reachable only from the place that was written through. Arguments
 * are only borrowed, and are not marked.
 */
public abstract class CopyOnWrite extends Value {
    private boolean shared;

    public final boolean isShared() {
        return shared;
    }

    public final void share() {
        shared = true;
    }

    /** Marks the value shared if it is copy-on-write, and returns it. */
    public static Object share(Object value) {
        if (value instanceof CopyOnWrite container) {
            container.shared = true;
        }
        return value;
    }

    /**
     * A shallow, unshared copy. The children now have two parents, so they must be marked shared before any write
     * reaches them.
     */
    public abstract CopyOnWrite copy();
}
