package dev.concerto.nodes.access;

import com.oracle.truffle.api.CompilerDirectives.ValueType;

/** Carries {@code self} into a method that changes it, and the changed value back to the caller's variable. */
@ValueType
public final class Receiver {
    private Object value;

    public Receiver(Object value) {
        this.value = value;
    }

    public Object get() {
        return value;
    }

    public void set(Object changed) {
        value = changed;
    }
}
