package dev.concerto.text;

/** Guesses how many tokens a text has, without a tokenizer. */
public final class TokenEstimate {
    private static final int CHARACTERS_PER_TOKEN = 4;

    private TokenEstimate() {}

    /** Four tokens for three words. Programs see it as {@code std::prompt::count_tokens}, so it must not change. */
    public static long of(String text) {
        long words = 0;
        boolean inWord = false;
        for (int i = 0; i < text.length(); i++) {
            boolean isLetter = !WhiteSpace.is(text.charAt(i));
            words += isLetter && !inWord ? 1 : 0;
            inWord = isLetter;
        }
        return Math.ceilDiv(4 * words, 3);
    }

    /** The same estimate for a limit that must hold, which JSON or Chinese would slip past for lack of spaces. */
    public static long atLeastByLength(String text) {
        return Math.max(of(text), Math.ceilDiv(text.length(), CHARACTERS_PER_TOKEN));
    }
}
