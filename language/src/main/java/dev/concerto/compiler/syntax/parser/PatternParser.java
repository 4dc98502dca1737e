package dev.concerto.compiler.syntax.parser;

import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.MatchPattern;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.compiler.syntax.NamePath;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.lexer.TokenKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses patterns. */
final class PatternParser {
    private final TokenCursor tokens;
    private final NestingLimits limits;

    PatternParser(TokenCursor tokens, NestingLimits limits) {
        this.tokens = tokens;
        this.limits = limits;
    }

    MatchPattern pattern() {
        tokens.accept(TokenKind.BAR);
        List<MatchPattern> choices = new ArrayList<>();
        do {
            choices.add(single());
        } while (tokens.accept(TokenKind.BAR));
        MatchPattern first = choices.getFirst();
        return choices.size() == 1 ? first : new MatchPattern.Or(List.copyOf(choices), tokens.since(first.range()));
    }

    /** A pattern without {@code |}, which would end a closure's parameters. */
    MatchPattern single() {
        return limits.nested(() -> switch (tokens.kind(0)) {
            case OPEN_PAREN -> tuple();
            case OPEN_BRACKET -> array();
            case MUT -> binding();
            case RANGE, RANGE_INCLUSIVE -> between(null, tokens.peek().range());
            case NAME -> named();
            default -> literal();
        });
    }

    private MatchPattern literal() {
        if (tokens.kind(0).isKeyword() && !atLiteral() && !tokens.startsLine()) {
            throw tokens.fail(
                    tokens.peek().range(),
                    "expected a name or a pattern, found the keyword "
                            + tokens.peek().description(),
                    "");
        }
        if (!atLiteral()) {
            throw tokens.expected("a name or a pattern");
        }
        Expr.Literal value = signedLiteral();
        return atRange() ? between(value, value.range()) : new MatchPattern.Literal(value, value.range());
    }

    private boolean atLiteral() {
        return tokens.kind(0).isLiteral() || tokens.at(TokenKind.MINUS);
    }

    private Expr.Literal signedLiteral() {
        return tokens.at(TokenKind.MINUS) ? LiteralParser.readNegative(tokens) : LiteralParser.read(tokens);
    }

    private boolean atRange() {
        return tokens.at(TokenKind.RANGE) || tokens.at(TokenKind.RANGE_INCLUSIVE);
    }

    private MatchPattern between(@Nullable Expr low, Range start) {
        boolean inclusive = tokens.next().kind() == TokenKind.RANGE_INCLUSIVE;
        Expr high = null;
        if (atLiteral()) {
            high = signedLiteral();
        } else if (tokens.at(TokenKind.NAME) || inclusive || low == null) {
            NamePath path = tokens.path("the end of the range");
            high = new Expr.Reference(path, path.range());
        }
        return new MatchPattern.Between(low, high, inclusive, tokens.since(start));
    }

    private MatchPattern named() {
        if (tokens.peek().isName("_")) {
            return new MatchPattern.Wildcard(tokens.next().range());
        }
        return switch (tokens.kind(1)) {
            case PATH, OPEN_PAREN, OPEN_BRACE, RANGE, RANGE_INCLUSIVE -> afterPath(tokens.path("a pattern"));
            default -> binding();
        };
    }

    private MatchPattern.Binding binding() {
        Range start = tokens.peek().range();
        boolean mutable = tokens.accept(TokenKind.MUT);
        Name name = tokens.name("a name");
        MatchPattern inner = tokens.accept(TokenKind.AT) ? single() : null;
        return new MatchPattern.Binding(name, mutable, inner, tokens.since(start));
    }

    private MatchPattern afterPath(NamePath path) {
        if (atRange()) {
            return between(new Expr.Reference(path, path.range()), path.range());
        }
        if (tokens.accept(TokenKind.OPEN_PAREN)) {
            List<MatchPattern> payload = new ArrayList<>();
            boolean hasRest = untilRest(TokenKind.CLOSE_PAREN, () -> payload.add(pattern()));
            return new MatchPattern.Variant(path, List.copyOf(payload), hasRest, tokens.since(path.range()));
        }
        if (tokens.accept(TokenKind.OPEN_BRACE)) {
            List<MatchPattern.Field> fields = new ArrayList<>();
            boolean hasRest = untilRest(TokenKind.CLOSE_BRACE, () -> fields.add(field()));
            return new MatchPattern.Struct(path, List.copyOf(fields), hasRest, tokens.since(path.range()));
        }
        return new MatchPattern.Variant(path, null, false, path.range());
    }

    /** Parses a list, and returns whether it ends in {@code ..}. */
    private boolean untilRest(TokenKind closer, Runnable element) {
        tokens.eachUntil(closer, () -> {
            if (!tokens.at(TokenKind.RANGE) || (tokens.kind(1) != closer && tokens.kind(1) != TokenKind.COMMA)) {
                element.run();
            } else if (tokens.kind(1) == closer || tokens.kind(2) == closer) {
                tokens.next();
            } else {
                throw tokens.fail(tokens.peek().range(), "`..` must come last here", "");
            }
        });
        int last = tokens.kind(-2) == TokenKind.COMMA ? -3 : -2;
        return tokens.kind(last) == TokenKind.RANGE
                && switch (tokens.kind(last - 1)) {
                    case COMMA, OPEN_PAREN, OPEN_BRACE -> true;
                    default -> false;
                };
    }

    private MatchPattern.Field field() {
        if (tokens.isLabelled(0)) {
            Name name = tokens.next().name();
            tokens.next();
            return new MatchPattern.Field(name, pattern());
        }
        MatchPattern.Binding binding = binding();
        return new MatchPattern.Field(binding.name(), binding);
    }

    private MatchPattern tuple() {
        Range start = tokens.next().range();
        List<MatchPattern> elements = new ArrayList<>();
        if (untilRest(TokenKind.CLOSE_PAREN, () -> elements.add(pattern()))) {
            throw tokens.fail(
                    tokens.since(start),
                    "a tuple pattern cannot end in `..`",
                    "write `_` for each element that is left out");
        }
        if (elements.isEmpty()) {
            return new MatchPattern.Literal(new Expr.Literal(null, tokens.since(start)), tokens.since(start));
        }
        boolean isGroup = elements.size() == 1 && tokens.kind(-2) != TokenKind.COMMA;
        return isGroup ? elements.getFirst() : new MatchPattern.Tuple(List.copyOf(elements), tokens.since(start));
    }

    private MatchPattern array() {
        Range start = tokens.next().range();
        List<MatchPattern> before = new ArrayList<>();
        List<MatchPattern> rests = new ArrayList<>();
        List<MatchPattern> after = new ArrayList<>();
        tokens.eachUntil(TokenKind.CLOSE_BRACKET, () -> {
            MatchPattern rest = rest();
            if (rest != null) {
                rests.add(rest);
            } else {
                (rests.isEmpty() ? before : after).add(pattern());
            }
        });
        if (rests.size() > 1) {
            tokens.report(rests.get(1).range(), "an array pattern can have only one `..`", "");
        }
        return new MatchPattern.Array(
                List.copyOf(before),
                rests.isEmpty() ? null : rests.getFirst(),
                List.copyOf(after),
                tokens.since(start));
    }

    /** {@code ..}, {@code ..name}, or {@code name @ ..} as Rust has it. */
    private @Nullable MatchPattern rest() {
        if (tokens.at(TokenKind.NAME) && tokens.kind(1) == TokenKind.AT && tokens.kind(2) == TokenKind.RANGE) {
            Name name = tokens.next().name();
            tokens.next();
            tokens.next();
            return new MatchPattern.Binding(name, false, null, name.range());
        }
        if (!tokens.accept(TokenKind.RANGE)) {
            return null;
        }
        if (tokens.peek().isName("_")) {
            return new MatchPattern.Wildcard(tokens.next().range());
        }
        return tokens.at(TokenKind.NAME) || tokens.at(TokenKind.MUT)
                ? binding()
                : new MatchPattern.Wildcard(tokens.previous().range());
    }
}
