package dev.concerto.compiler.check.names;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed on first use, since declarations may come in any order. */
public final class Lazy<T> {
    private final Supplier<T> compute;
    private final Supplier<T> onCycle;
    private @Nullable T value;
    private boolean computing;

    public Lazy(Supplier<T> compute, Supplier<T> onCycle) {
        this.compute = compute;
        this.onCycle = onCycle;
    }

    public T get() {
        if (value != null) {
            return value;
        }
        if (computing) {
            return onCycle.get();
        }
        computing = true;
        value = compute.get();
        return value;
    }
}
