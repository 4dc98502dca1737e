package dev.concerto.compiler.syntax.parser;

import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.lexer.Token;
import dev.concerto.compiler.syntax.lexer.TokenKind;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The roles of a file's tokens, by token index. */
final class TokenRoles {
    private final int[] bits;

    /** The first halves of the symbols that the parser has split. */
    private final Map<Integer, Lexeme> halves = new HashMap<>();

    TokenRoles(int tokens) {
        bits = new int[tokens];
    }

    @SuppressWarnings(
            "EnumOrdinal") // Roles are bit masks, since allocating a set for each token would slow every parse.
    private static int bit(TokenRole role) {
        return 1 << role.ordinal();
    }

    void add(int index, TokenRole role) {
        bits[index] |= bit(role);
    }

    void splitOff(int index, Token whole) {
        Range first = new Range(whole.start(), whole.start() + 1);
        halves.put(
                index,
                switch (whole.kind()) {
                    case OR -> new Lexeme(TokenKind.BAR, first, Set.of(TokenRole.CLOSES_PARAMS));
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
            Set<TokenRole> roles = EnumSet.allOf(TokenRole.class);
            roles.removeIf(role -> (marked & bit(role)) == 0);
            lexemes.add(new Lexeme(tokens.get(i).kind(), tokens.get(i).range(), roles));
        }
        return lexemes;
    }
}
