package dev.concerto.compiler.check.program;

import dev.concerto.compiler.check.types.Type;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.compiler.syntax.Range;
import org.jspecify.annotations.Nullable;

/** A local variable, or a compiler temporary, whose name starts with {@code $}. Locals are compared by identity. */
public final class LocalVariable {
    private final String name;
    public final Range range;
    public final boolean mutable;

    /** The closure nesting depth of its declaration. */
    public final int depth;

    public final Type type;
    public boolean used;

    /** The block that declares it; null for a temporary, and for a parameter of a named function. */
    public @Nullable Range block;

    /** Whether it was declared without a value. */
    public boolean deferred;

    public LocalVariable(Name name, Type type, boolean mutable, int depth) {
        this.name = name.text();
        this.range = name.range();
        this.type = type;
        this.mutable = mutable;
        this.depth = depth;
    }

    public static LocalVariable temporary(String purpose) {
        return new LocalVariable(new Name("$" + purpose, new Range(0, 0)), Type.ANY, true, 0);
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
