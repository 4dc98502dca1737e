package dev.concerto.compiler.index;

import dev.concerto.compiler.syntax.Range;
import java.util.List;
import java.util.function.Supplier;

/** A call whose callee is known, for signature help. */
public record IndexedCall(FileRange site, List<Argument> arguments, Supplier<Shown> shown) {
    /** {@code param} is the index of its parameter, or -1 if it has none. */
    public record Argument(int start, int param) {}

    /** The signature as an editor shows it. {@code params} are ranges within {@code label}. */
    public record Shown(String label, List<Range> params) {}
}
