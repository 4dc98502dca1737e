package dev.concerto.compiler.format;

import dev.concerto.compiler.syntax.lexer.TokenKind;
import dev.concerto.compiler.syntax.parser.Lexeme;
import dev.concerto.compiler.syntax.parser.TokenRole;
import java.util.List;

/** A token, or a pair of brackets and their contents. The layout code calls either a piece. */
sealed interface TokenTree {
    Atom first();

    Atom last();

    /** A single token. A string counts as one, including its interpolations. */
    record Atom(Lexeme lexeme, String text, TokenGap gap) implements TokenTree {
        @Override
        public Atom first() {
            return this;
        }

        @Override
        public Atom last() {
            return this;
        }

        Doc doc() {
            return new Doc.Text(text);
        }
    }

    /**
     * A pair of brackets and their contents. The delimiters of type arguments and of closure parameters count as
     * brackets.
     */
    record Nest(Atom first, List<TokenTree> inside, Atom last) implements TokenTree {}

    default TokenKind kind() {
        return first().lexeme().kind();
    }

    default boolean is(TokenRole role) {
        return first().lexeme().is(role);
    }

    /** Whether it is braces around statements or members, and not a literal. */
    default boolean isBlock() {
        return is(TokenRole.BLOCK) || is(TokenRole.MEMBERS);
    }
}
