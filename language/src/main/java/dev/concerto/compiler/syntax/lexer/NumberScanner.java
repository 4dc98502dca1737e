package dev.concerto.compiler.syntax.lexer;

import dev.concerto.compiler.syntax.Range;
import dev.concerto.text.Excerpts;

/** Reads one number. */
public final class NumberScanner {
    private final Lexer lexer;
    private final int start;

    NumberScanner(Lexer lexer) {
        this.lexer = lexer;
        start = lexer.position;
    }

    public static String tooLarge() {
        return "this number is too large for an Int, which ends at " + Long.MAX_VALUE;
    }

    void scan() {
        int radix = lexer.ahead(0) != '0'
                ? 10
                : switch (lexer.ahead(1)) {
                    case 'x', 'X' -> 16;
                    case 'o', 'O' -> 8;
                    case 'b', 'B' -> 2;
                    default -> 10;
                };
        int firstDigit = radix == 10 ? start : start + 2;
        lexer.position = firstDigit;
        skipDigits(radix);
        // `pair.0.1` holds two field numbers, not a Float.
        boolean isFloat = radix == 10 && !lexer.follows(TokenKind.DOT) && skipFractionAndExponent();
        String digits = lexer.text.substring(firstDigit, lexer.position).replace("_", "");
        if (digits.isEmpty() || Lexer.isWordPart(lexer.ahead(0))) {
            lexer.position = lexer.endOfWord(lexer.position);
            reject(
                    "`" + Excerpts.shorten(lexer.text.substring(start, lexer.position), 40) + "` is not a number",
                    radix == 10
                            ? "numbers take no suffix, and a name cannot start with a digit"
                            : "only digits of base " + radix + " may follow this prefix");
        } else if (isFloat) {
            addFloat(Double.parseDouble(digits));
        } else {
            addInteger(digits, radix);
        }
    }

    private boolean skipFractionAndExponent() {
        int endOfWhole = lexer.position;
        if (lexer.ahead(0) == '.' && Lexer.isDigit(lexer.ahead(1))) {
            lexer.position++;
            skipDigits(10);
        }
        int marker = lexer.ahead(1) == '+' || lexer.ahead(1) == '-' ? 2 : 1;
        if ((lexer.ahead(0) == 'e' || lexer.ahead(0) == 'E') && Lexer.isDigit(lexer.ahead(marker))) {
            lexer.position += marker;
            skipDigits(10);
        }
        return lexer.position > endOfWhole;
    }

    private void skipDigits(int radix) {
        while (lexer.ahead(0) == '_' || (lexer.ahead(0) < 128 && Character.digit(lexer.ahead(0), radix) >= 0)) {
            lexer.position++;
        }
    }

    private void addFloat(double value) {
        if (Double.isInfinite(value)) {
            reject("this number is too large for a Float", "");
        } else {
            lexer.add(TokenKind.NUMBER, start, value);
        }
    }

    /**
     * The magnitude of the smallest Int overflows to that Int. The parser then checks that a minus sign precedes it.
     */
    private void addInteger(String digits, int radix) {
        try {
            lexer.add(TokenKind.NUMBER, start, -Long.parseLong("-" + digits, radix));
        } catch (NumberFormatException _) {
            reject(tooLarge(), "");
        }
    }

    private void reject(String message, String help) {
        lexer.reject(new Range(start, lexer.position), message, help);
    }
}
