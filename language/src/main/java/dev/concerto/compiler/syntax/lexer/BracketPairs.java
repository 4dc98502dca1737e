package dev.concerto.compiler.syntax.lexer;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Pairs brackets in one pass, so that the parser can look past them and never has to backtrack. */
public final class BracketPairs {
    public static final int UNPAIRED = 0;

    private BracketPairs() {}

    /** For each opening token, the index of its closer. A {@code <} has one only if it encloses nothing but types. */
    public static int[] closers(List<Token> tokens) {
        int[] closers = new int[tokens.size()];
        pairBrackets(tokens, closers);
        pairAngles(tokens, closers);
        return closers;
    }

    private static void pairBrackets(List<Token> tokens, int[] closers) {
        Map<TokenKind, Deque<Integer>> awaiting = new EnumMap<>(TokenKind.class);
        for (int i = 0; i < tokens.size(); i++) {
            TokenKind kind = tokens.get(i).kind();
            TokenKind closer = kind.closer();
            Deque<Integer> openers = awaiting.get(kind);
            if (closer != null) {
                awaiting.computeIfAbsent(closer, _ -> new ArrayDeque<>()).push(i);
            } else if (openers != null && !openers.isEmpty()) {
                closers[openers.pop()] = i;
            }
        }
    }

    private static void pairAngles(List<Token> tokens, int[] closers) {
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            switch (token.kind()) {
                case LESS, OPEN_PAREN -> open.push(i);
                case GREATER, CLOSE_PAREN -> {
                    TokenKind opener = token.kind() == TokenKind.GREATER ? TokenKind.LESS : TokenKind.OPEN_PAREN;
                    if (!open.isEmpty() && tokens.get(open.getFirst()).kind() == opener) {
                        closers[open.pop()] = i;
                    } else {
                        open.clear();
                    }
                }
                case COMMA, PATH, FN, ARROW, STRING, BAR -> {}
                case NAME -> {
                    // In `f(a < b, c > (d))`, the lowercase names show that these are comparisons and not type
                    // arguments.
                    if (!token.isCapitalized()
                            && tokens.get(i + 1).kind() != TokenKind.PATH
                            && !standsAlone(tokens, i)) {
                        open.clear();
                    }
                }
                default -> open.clear();
            }
        }
    }

    private static boolean standsAlone(List<Token> tokens, int index) {
        return index > 0
                && tokens.get(index - 1).kind() == TokenKind.LESS
                && tokens.get(index + 1).kind() == TokenKind.GREATER;
    }
}
