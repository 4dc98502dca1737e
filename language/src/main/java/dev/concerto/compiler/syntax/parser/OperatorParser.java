package dev.concerto.compiler.syntax.parser;

import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.lexer.TokenKind;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Parses expressions with prefix and infix operators. */
final class OperatorParser {
    private final Parser parser;
    private final TokenCursor tokens;
    private boolean beforeBlock;

    OperatorParser(Parser parser, TokenCursor tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    Expr expression() {
        return nested(false, () -> above(Precedence.NONE));
    }

    /** Parses an expression that is followed by a block, whose brace must not be taken for a struct literal. */
    Expr beforeBlock() {
        return nested(true, () -> above(Precedence.NONE));
    }

    /** Parses an expression that extends to the end of the enclosing one, like the value of a {@code return}. */
    Expr trailing() {
        return nested(beforeBlock, () -> above(Precedence.NONE));
    }

    /**
     * Parses a statement or a match arm, where {@code if … {} -1} is two expressions but {@code match … {}.len()} is
     * one.
     */
    Expr statement() {
        return nested(false, () -> {
            if (!parser.control.atBlockLike()) {
                return above(Precedence.NONE);
            }
            Expr first = parser.primaries.primary();
            if (tokens.at(TokenKind.DOT) || tokens.at(TokenKind.QUESTION)) {
                return continued(parser.postfixes.after(first), Precedence.NONE);
            }
            return tokens.kind(0).startsExpression() ? first : continued(first, Precedence.NONE);
        });
    }

    boolean isBeforeBlock() {
        return beforeBlock;
    }

    /** Whether an optional operand, such as the value of a {@code return}, is present. */
    boolean atOperand() {
        return tokens.kind(0).startsExpression() && !(beforeBlock && tokens.at(TokenKind.OPEN_BRACE));
    }

    private Expr nested(boolean blockFollows, Supplier<Expr> part) {
        boolean outer = beforeBlock;
        beforeBlock = blockFollows;
        try {
            return parser.limits.nested(part);
        } finally {
            beforeBlock = outer;
        }
    }

    private Expr above(Precedence floor) {
        boolean opensRange = Precedence.of(tokens.kind(0)) == Precedence.RANGE && Precedence.RANGE.isAbove(floor);
        return continued(opensRange ? range(null, tokens.peek().range()) : unary(), floor);
    }

    private Expr continued(Expr first, Precedence floor) {
        Expr left = first;
        for (int links = 1; Precedence.of(tokens.kind(0)).isAbove(floor); links++) {
            left = infix(left);
            parser.limits.link(links);
        }
        return left;
    }

    private Expr infix(Expr left) {
        Precedence level = Precedence.of(tokens.kind(0));
        if (level == Precedence.RANGE) {
            return range(left, left.range());
        }
        tokens.mark(TokenRole.INFIX);
        TokenKind kind = tokens.next().kind();
        if (level == Precedence.CAST) {
            return new Expr.Cast(left, parser.types.castTarget(), tokens.since(left.range()));
        }
        if (level == Precedence.ASSIGNMENT) {
            return new Expr.Assign(
                    left, kind == TokenKind.ASSIGN ? null : operator(kind), trailing(), tokens.since(left.range()));
        }
        Expr right = parser.limits.branch(() -> above(level));
        Range range = tokens.since(left.range());
        return level == Precedence.PIPE
                ? new Expr.Pipe(left, right, range)
                : new Expr.Binary(operator(kind), left, right, range);
    }

    private Expr range(@Nullable Expr start, Range first) {
        boolean inclusive = tokens.next().kind() == TokenKind.RANGE_INCLUSIVE;
        Expr end = inclusive || atOperand() ? parser.limits.branch(() -> above(Precedence.RANGE)) : null;
        if (Precedence.of(tokens.kind(0)) == Precedence.RANGE) {
            throw tokens.fail(tokens.peek().range(), "a range has only two ends", "");
        }
        return new Expr.RangeOf(start, end, inclusive, tokens.since(first));
    }

    private Expr unary() {
        Range start = tokens.peek().range();
        if (tokens.at(TokenKind.MINUS) && LiteralParser.isSmallestInt(tokens.peek(1))) {
            return LiteralParser.readNegative(tokens);
        }
        if (tokens.accept(TokenKind.MINUS)) {
            return new Expr.Negate(operand(), tokens.since(start));
        }
        if (tokens.accept(TokenKind.BANG)) {
            return new Expr.Not(operand(), tokens.since(start));
        }
        Expr base = parser.postfixes.after(tokens.at(TokenKind.AWAIT) ? awaited() : parser.primaries.primary());
        return tokens.accept(TokenKind.POWER)
                ? new Expr.Binary(Expr.Operator.POWER, base, operand(), tokens.since(start))
                : base;
    }

    private Expr operand() {
        return parser.limits.nested(this::unary);
    }

    /** Parses {@code await value}. It stops before a {@code ?}, which applies to the awaited result. */
    private Expr awaited() {
        Range start = tokens.next().range();
        Expr value = parser.limits.nested(() -> switch (tokens.kind(0)) {
            case MINUS, BANG, AWAIT -> unary();
            default -> parser.postfixes.untilPropagation(parser.primaries.primary());
        });
        return new Expr.Await(value, tokens.since(start));
    }

    private static Expr.Operator operator(TokenKind kind) {
        return switch (kind) {
            case PLUS, PLUS_ASSIGN -> Expr.Operator.ADD;
            case MINUS, MINUS_ASSIGN -> Expr.Operator.SUBTRACT;
            case STAR, STAR_ASSIGN -> Expr.Operator.MULTIPLY;
            case SLASH, SLASH_ASSIGN -> Expr.Operator.DIVIDE;
            case PERCENT, PERCENT_ASSIGN -> Expr.Operator.REMAINDER;
            case EQUAL -> Expr.Operator.EQUAL;
            case NOT_EQUAL -> Expr.Operator.NOT_EQUAL;
            case LESS -> Expr.Operator.LESS;
            case GREATER -> Expr.Operator.GREATER;
            case LESS_OR_EQUAL -> Expr.Operator.LESS_OR_EQUAL;
            case GREATER_OR_EQUAL -> Expr.Operator.GREATER_OR_EQUAL;
            case IN -> Expr.Operator.IN;
            case AND -> Expr.Operator.AND;
            case OR -> Expr.Operator.OR;
            case COALESCE -> Expr.Operator.COALESCE;
            default -> throw new IllegalArgumentException(kind + " is no binary operator");
        };
    }
}
