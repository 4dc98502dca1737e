package dev.concerto.importers.agentus;

import dev.concerto.importers.ImportLocation;
import dev.concerto.ir.SourceSpan;

/**
 * A token of Agentus source.
 *
 * @param text a word, a symbol or a number as written, or the unescaped text of a string piece
 */
record AgentusToken(Kind kind, String text, SourceSpan span) {
    enum Kind {
        NAME,
        KEYWORD,
        SYMBOL,
        NUMBER,
        /** A whole string, or its last piece. */
        STRING,
        /** A piece of a string that an interpolated expression follows. */
        PIECE,
        /** The brace that ends an interpolated expression. */
        REJOIN,
        LINE_END,
        END
    }

    boolean is(String word) {
        return kind != Kind.STRING && kind != Kind.PIECE && kind != Kind.REJOIN && text.equals(word);
    }

    String describe() {
        return switch (kind) {
            case STRING, PIECE -> "a string";
            case LINE_END -> "the end of the line";
            case END -> "the end of the file";
            default -> ImportLocation.quote(text);
        };
    }
}
