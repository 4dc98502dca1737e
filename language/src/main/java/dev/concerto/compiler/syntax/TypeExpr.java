package dev.concerto.compiler.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type as it is written. */
public sealed interface TypeExpr {
    Range range();

    record Named(NamePath path, List<TypeExpr> arguments, Range range) implements TypeExpr {}

    /** {@code ()} has no elements; {@code (T)} is read as {@code T}. */
    record Tuple(List<TypeExpr> elements, Range range) implements TypeExpr {}

    record Function(List<TypeExpr> params, @Nullable TypeExpr result, Range range) implements TypeExpr {}

    /** {@code "a" | "b"} */
    record Choice(List<String> values, Range range) implements TypeExpr {}
}
