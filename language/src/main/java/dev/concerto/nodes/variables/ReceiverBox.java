package dev.concerto.nodes.variables;

import com.oracle.truffle.api.CompilerDirectives.ValueType;

/** Carries {@code self} into a method that changes it, and the changed value back to the caller's variable. */
@ValueType
public final class ReceiverBox {
    private Object value;

    public ReceiverBox(Object value) {
        this.value = value;
    }

    public Object get() {
        return value;
    }

    public void set(Object changed) {
        value = changed;
    }
}
