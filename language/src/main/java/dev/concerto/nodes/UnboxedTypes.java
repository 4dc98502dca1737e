package dev.concerto.nodes;

import com.oracle.truffle.api.dsl.TypeSystem;

/** The values that pass between nodes unboxed. */
@TypeSystem({long.class, double.class, boolean.class})
public abstract class UnboxedTypes {
    protected UnboxedTypes() {}
}
