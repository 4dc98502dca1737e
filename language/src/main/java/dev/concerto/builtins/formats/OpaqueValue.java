package dev.concerto.builtins.formats;

import dev.concerto.values.Value;

/** A value that is opaque to everything but the functions of its own imported format. */
abstract class OpaqueValue extends Value {
    private final String typeName;

    OpaqueValue(String typeName) {
        this.typeName = typeName;
    }

    @Override
    public final String typeName() {
        return typeName;
    }

    @Override
    protected void display(StringBuilder out) {
        out.append('<').append(typeName).append('>');
    }
}
