package dev.concerto.compiler.syntax.lexer;

import dev.concerto.compiler.syntax.Name;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.text.Excerpts;

/** {@code value} is a number's Long or Double, and the text of a string, a word or a label. */
public record Token(TokenKind kind, int start, int end, Object value) {
    public Token(TokenKind kind, int start, int end) {
        this(kind, start, end, "");
    }

    public Range range() {
        return new Range(start, end);
    }

    public String text() {
        return value.toString();
    }

    public Name name() {
        return new Name(text(), range());
    }

    public boolean isName(String text) {
        return kind == TokenKind.NAME && value.equals(text);
    }

    public boolean isCapitalized() {
        return kind == TokenKind.NAME && Character.isUpperCase(text().charAt(0));
    }

    public String description() {
        return kind == TokenKind.NAME ? "`" + Excerpts.shorten(text(), 40) + "`" : kind.description();
    }
}
