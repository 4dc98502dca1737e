package dev.concerto.compiler.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pattern, in a {@code match}, a {@code let} or a {@code for}. */
public sealed interface MatchPattern {
    Range range();

    record Wildcard(Range range) implements MatchPattern {}

    /**
     * A single name, with the pattern after its {@code @}, if any. The checker decides whether it is {@code None} or a
     * constant.
     */
    record Binding(Name name, boolean mutable, @Nullable MatchPattern inner, Range range) implements MatchPattern {}

    /** A minus sign is part of the literal. */
    record Literal(Expr.Literal value, Range range) implements MatchPattern {}

    /** Each bound is a literal or a path; one may be missing. */
    record Between(@Nullable Expr low, @Nullable Expr high, boolean inclusive, Range range) implements MatchPattern {}

    record Tuple(List<MatchPattern> elements, Range range) implements MatchPattern {}

    /** {@code [a, ..rest, z]}. Without {@code ..}, {@code rest} is null; a bare {@code ..} is a wildcard. */
    record Array(List<MatchPattern> before, @Nullable MatchPattern rest, List<MatchPattern> after, Range range)
            implements MatchPattern {}

    /** {@code Some(x)}, or with a null payload {@code Light::Red}. {@code hasRest} is for a last {@code ..}. */
    record Variant(NamePath path, @Nullable List<MatchPattern> payload, boolean hasRest, Range range)
            implements MatchPattern {}

    record Struct(NamePath path, List<Field> fields, boolean hasRest, Range range) implements MatchPattern {}

    /** The shorthand {@code x} is parsed as {@code x: x}. */
    record Field(Name name, MatchPattern pattern) {}

    record Or(List<MatchPattern> choices, Range range) implements MatchPattern {}
}
