package dev.concerto.compiler.syntax.parser;

import dev.concerto.compiler.syntax.lexer.TokenKind;

/** The precedence of infix operators, lowest first, as in chapter 4 of the specification. */
public enum Precedence {
    NONE,
    ASSIGNMENT,
    PIPE,
    COALESCE,
    OR,
    AND,
    EQUALITY,
    COMPARISON,
    RANGE,
    SUM,
    PRODUCT,
    CAST;

    public static Precedence of(TokenKind kind) {
        return switch (kind) {
            case ASSIGN, PLUS_ASSIGN, MINUS_ASSIGN, STAR_ASSIGN, SLASH_ASSIGN, PERCENT_ASSIGN -> ASSIGNMENT;
            case PIPE -> PIPE;
            case COALESCE -> COALESCE;
            case OR -> OR;
            case AND -> AND;
            case EQUAL, NOT_EQUAL -> EQUALITY;
            case LESS, GREATER, LESS_OR_EQUAL, GREATER_OR_EQUAL, IN -> COMPARISON;
            case RANGE, RANGE_INCLUSIVE -> RANGE;
            case PLUS, MINUS -> SUM;
            case STAR, SLASH, PERCENT -> PRODUCT;
            case AS -> CAST;
            default -> NONE;
        };
    }

    boolean isAbove(Precedence other) {
        return compareTo(other) > 0;
    }
}
