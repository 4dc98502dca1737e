package dev.concerto.compiler.syntax;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The roles of a file's tokens, by their indexes. */
final class Roles {
    private final int[] bits;

    /** The first halves of the symbols that the parser has split. */
    private final Map<Integer, Lexeme> halves = new HashMap<>();

    Roles(int tokens) {
        bits = new int[tokens];
    }

    @SuppressWarnings("EnumOrdinal") // A set for each token would slow every parse.
    private static int bit(Role role) {
        return 1 << role.ordinal();
    }

    void add(int index, Role role) {
        bits[index] |= bit(role);
    }

    void splitOff(int index, Token whole) {
        Range first = new Range(whole.start(), whole.start() + 1);
        halves.put(
                index,
                switch (whole.kind()) {
                    case OR -> new Lexeme(TokenKind.BAR, first, Set.of(Role.CLOSES_PARAMS));
                    case COALESCE -> new Lexeme(TokenKind.QUESTION, first, Set.of());
                    default -> new Lexeme(TokenKind.GREATER, first, Set.of());
                });
    }

    List<Lexeme> applyTo(List<Token> tokens) {
        List<Lexeme> lexemes = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            Lexeme half = halves.get(i);
            if (half != null) {
                lexemes.add(half);
            }
            int marked = bits[i];
            Set<Role> roles = EnumSet.allOf(Role.class);
            roles.removeIf(role -> (marked & bit(role)) == 0);
            lexemes.add(new Lexeme(tokens.get(i).kind(), tokens.get(i).range(), roles));
        }
        return lexemes;
    }
}
