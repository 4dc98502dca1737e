package dev.concerto.compiler.format;

import dev.concerto.compiler.syntax.Role;
import dev.concerto.compiler.syntax.TokenKind;

/** Whether a space lies between two pieces on one line. */
final class Spacing {
    private Spacing() {}

    static boolean separates(Piece left, Piece right) {
        TokenKind before = left.last().kind();
        return switch (right.kind()) {
            case COMMA, SEMICOLON, COLON, PATH, DOT -> false;
            // `x? ? - 1` would become `x ?? -1`.
            case QUESTION -> before == TokenKind.QUESTION && !touch(left, right);
            case LESS -> right.is(Role.INFIX);
            case OPEN_PAREN, OPEN_BRACKET -> !isApplied(left, right) && !clings(left, right);
            case RANGE, RANGE_INCLUSIVE -> !endsOperand(left);
            default -> !clings(left, right);
        };
    }

    private static boolean touch(Piece left, Piece right) {
        return left.last().lexeme().range().end()
                == right.first().lexeme().range().start();
    }

    /** Whether the brackets on the right hold the arguments, the parameters or the index of what is on the left. */
    static boolean isApplied(Piece left, Piece right) {
        return endsOperand(left) || (left.kind() == TokenKind.FN && right.kind() == TokenKind.OPEN_PAREN);
    }

    private static boolean endsOperand(Piece piece) {
        return switch (piece.last().kind()) {
            case NAME -> !piece.is(Role.KEYWORD);
            case NUMBER, STRING, TRUE, FALSE, NIL, SELF, QUESTION, CLOSE_PAREN, CLOSE_BRACKET, CLOSE_BRACE -> true;
            case GREATER -> piece instanceof Piece.Nest;
            default -> piece.is(Role.WORD);
        };
    }

    private static boolean clings(Piece left, Piece right) {
        return switch (left.last().kind()) {
            case PATH, DOT, BANG -> true;
            case MINUS -> !left.is(Role.INFIX);
            case AT -> left.is(Role.DECORATOR);
            case RANGE, RANGE_INCLUSIVE ->
                switch (right.kind()) {
                    case NAME, NUMBER, STRING, SELF, MUT, OPEN_PAREN, OPEN_BRACKET, MINUS -> true;
                    default -> false;
                };
            default -> false;
        };
    }
}
