package dev.concerto.compiler.format;

import dev.concerto.compiler.syntax.Lexeme;
import dev.concerto.compiler.syntax.Role;
import dev.concerto.compiler.syntax.TokenKind;
import java.util.List;

/** A token, or a pair of brackets with all between them. */
sealed interface Piece {
    Atom first();

    Atom last();

    /** A string is one atom, with its interpolations. */
    record Atom(Lexeme lexeme, String text, Gap gap) implements Piece {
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

    /** Type arguments and a closure's parameters are nests too. */
    record Nest(Atom first, List<Piece> inside, Atom last) implements Piece {}

    default TokenKind kind() {
        return first().lexeme().kind();
    }

    default boolean is(Role role) {
        return first().lexeme().is(role);
    }

    /** Whether it is braces around statements or members, and not a literal. */
    default boolean isBlock() {
        return is(Role.BLOCK) || is(Role.MEMBERS);
    }
}
