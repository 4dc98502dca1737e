package dev.concerto.compiler.format;

import dev.concerto.compiler.syntax.lexer.TokenKind;
import dev.concerto.compiler.syntax.parser.TokenRole;

/** Decides whether a space separates two adjacent pieces on a line. */
final class SpacingRules {
    private SpacingRules() {}

    static boolean separates(TokenTree left, TokenTree right) {
        TokenKind before = left.last().kind();
        return switch (right.kind()) {
            case COMMA, SEMICOLON, COLON, PATH, DOT -> false;
            // `x? ? - 1` would become `x ?? -1`.
            case QUESTION -> before == TokenKind.QUESTION && !touch(left, right);
            case LESS -> right.is(TokenRole.INFIX);
            case OPEN_PAREN, OPEN_BRACKET -> !isApplied(left, right) && !clings(left, right);
            case RANGE, RANGE_INCLUSIVE -> !endsOperand(left);
            default -> !clings(left, right);
        };
    }

    private static boolean touch(TokenTree left, TokenTree right) {
        return left.last().lexeme().range().end()
                == right.first().lexeme().range().start();
    }

    /** Whether the brackets on the right hold the arguments, the parameters or the index of what is on the left. */
    static boolean isApplied(TokenTree left, TokenTree right) {
        return endsOperand(left) || (left.kind() == TokenKind.FN && right.kind() == TokenKind.OPEN_PAREN);
    }

    private static boolean endsOperand(TokenTree piece) {
        return switch (piece.last().kind()) {
            case NAME -> !piece.is(TokenRole.KEYWORD);
            case NUMBER, STRING, TRUE, FALSE, NIL, SELF, QUESTION, CLOSE_PAREN, CLOSE_BRACKET, CLOSE_BRACE -> true;
            case GREATER -> piece instanceof TokenTree.Nest;
            default -> piece.is(TokenRole.WORD);
        };
    }

    private static boolean clings(TokenTree left, TokenTree right) {
        return switch (left.last().kind()) {
            case PATH, DOT, BANG -> true;
            case MINUS -> !left.is(TokenRole.INFIX);
            case AT -> left.is(TokenRole.DECORATOR);
            case RANGE, RANGE_INCLUSIVE ->
                switch (right.kind()) {
                    case NAME, NUMBER, STRING, SELF, MUT, OPEN_PAREN, OPEN_BRACKET, MINUS -> true;
                    default -> false;
                };
            default -> false;
        };
    }
}
