package dev.concerto.compiler.syntax.parser;

import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.lexer.NumberScanner;
import dev.concerto.compiler.syntax.lexer.Token;
import dev.concerto.compiler.syntax.lexer.TokenKind;

/** Parses literal tokens into expressions. */
final class LiteralParser {
    private LiteralParser() {}

    static Expr.Literal read(TokenCursor tokens) {
        Token token = tokens.next();
        if (isSmallestInt(token)) {
            tokens.report(token.range(), NumberScanner.tooLarge(), "");
        }
        Object value = switch (token.kind()) {
            case TRUE -> true;
            case FALSE -> false;
            case NIL -> null;
            default -> token.value();
        };
        return new Expr.Literal(value, token.range());
    }

    /** A minus sign and the number after it. */
    static Expr.Literal readNegative(TokenCursor tokens) {
        Range start = tokens.next().range();
        Object magnitude = tokens.expect(TokenKind.NUMBER).value();
        return magnitude instanceof Long whole
                ? new Expr.Literal(-whole, tokens.since(start))
                : new Expr.Literal(-(Double) magnitude, tokens.since(start));
    }

    /** Whether this is the magnitude of the smallest Int, which is in range only after a minus sign. */
    static boolean isSmallestInt(Token token) {
        return token.value() instanceof Long whole && whole == Long.MIN_VALUE;
    }
}
