package dev.concerto.compiler.check;

import dev.concerto.compiler.syntax.Name;
import dev.concerto.compiler.syntax.Range;
import org.jspecify.annotations.Nullable;

/** A variable, or a temporary of the compiler, whose name starts with {@code $}. Locals are told apart by identity. */
public final class Local {
    private final String name;
    final Range range;
    final boolean mutable;

    /** How many closures lie around its declaration. */
    final int depth;

    final Type type;
    boolean used;

    /** Null for a temporary, and for a parameter of a named function. */
    @Nullable
    Range block;

    /** Whether it was declared without a value. */
    boolean deferred;

    Local(Name name, Type type, boolean mutable, int depth) {
        this.name = name.text();
        this.range = name.range();
        this.type = type;
        this.mutable = mutable;
        this.depth = depth;
    }

    static Local temporary(String purpose) {
        return new Local(new Name("$" + purpose, new Range(0, 0)), Type.ANY, true, 0);
    }

    public String name() {
        return name;
    }

    public @Nullable Range block() {
        return block;
    }

    public Range declaration() {
        return range;
    }
}
