package dev.concerto.compiler.syntax;

import dev.concerto.text.Excerpts;

/** {@code value} is a number's Long or Double, and the text of a string, a word or a label. */
record Token(TokenKind kind, int start, int end, Object value) {
    Token(TokenKind kind, int start, int end) {
        this(kind, start, end, "");
    }

    Range range() {
        return new Range(start, end);
    }

    String text() {
        return value.toString();
    }

    Name name() {
        return new Name(text(), range());
    }

    boolean isName(String text) {
        return kind == TokenKind.NAME && value.equals(text);
    }

    boolean isCapitalized() {
        return kind == TokenKind.NAME && Character.isUpperCase(text().charAt(0));
    }

    String description() {
        return kind == TokenKind.NAME ? "`" + Excerpts.shorten(text(), 40) + "`" : kind.description();
    }
}
