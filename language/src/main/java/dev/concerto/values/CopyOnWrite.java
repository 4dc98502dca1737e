package dev.concerto.values;

/**
 * A value that can be changed in place until a second place keeps it.
 *
 * <p>Whatever stores a value (a variable, an element, a field, a capture) marks it shared. A write first replaces a
 * shared value by an unshared copy, so an unshared value is reachable only from the place that was written through.
 * Arguments are only borrowed, and are not marked.
 */
public abstract class CopyOnWrite extends Value {
    private boolean shared;

    public final boolean isShared() {
        return shared;
    }

    public final void share() {
        shared = true;
    }

    /** Marks any value that needs it, and returns it. */
    public static Object share(Object value) {
        if (value instanceof CopyOnWrite container) {
            container.shared = true;
        }
        return value;
    }

    /** An unshared value with the same content. Both now keep the children, so no write may reach those unmarked. */
    public abstract CopyOnWrite copy();
}
