package dev.concerto.text;

import java.util.HexFormat;

/**
 * A fast path for valid JSON, without the set-up cost of a general parser. It reports no errors: on anything invalid or
 * unusual it throws {@link Unusual}, and the caller falls back to {@link Json}.
 */
public final class JsonScanner {
    /** A long holds any number of this many digits. */
    private static final int SAFE_DIGITS = 18;

    /** A double represents any integer of this many digits exactly, and also the powers of ten up to that size. */
    private static final int EXACT_DIGITS = 15;

    private static final int MAX_NUMBER_LENGTH = 100;
    private static final int MAX_DEPTH = 100;

    public static final class Unusual extends RuntimeException {
        public Unusual() {
            super(null, null, false, false);
        }
    }

    private final String text;
    private int position;
    private int depth;

    public JsonScanner(String text) {
        this.text = text;
    }

    /** The first character of the next token; zero at the end. */
    public char peek() {
        char next = current();
        while (next == ' ' || next == '\n' || next == '\r' || next == '\t') {
            position++;
            next = current();
        }
        return next;
    }

    private char current() {
        return position < text.length() ? text.charAt(position) : 0;
    }

    private boolean accept(char token) {
        boolean found = peek() == token;
        position += found ? 1 : 0;
        return found;
    }

    private static void require(boolean usual) {
        if (!usual) {
            throw new Unusual();
        }
    }

    /** Enters an array or an object, and returns whether it is non-empty. */
    public boolean open(char opener, char closer) {
        require(accept(opener) && ++depth <= MAX_DEPTH);
        return !leaves(closer);
    }

    /** After an element or a member, says whether another follows. */
    public boolean more(char closer) {
        if (accept(',')) {
            return true;
        }
        require(leaves(closer));
        return false;
    }

    private boolean leaves(char closer) {
        boolean found = accept(closer);
        depth -= found ? 1 : 0;
        return found;
    }

    public void end() {
        peek();
        require(position == text.length());
    }

    public void word(String literal) {
        require(peek() != 0 && text.startsWith(literal, position));
        position += literal.length();
    }

    public boolean bool() {
        boolean value = peek() == 't';
        word(value ? "true" : "false");
        return value;
    }

    public void colon() {
        require(accept(':'));
    }

    /** Consumes the next token if it is exactly this string, without allocating. */
    public boolean acceptString(String expected) {
        int end = peek() == '"' ? position + 1 + expected.length() : text.length();
        if (end >= text.length() || text.charAt(end) != '"') {
            return false;
        }
        for (int i = 0; i < expected.length(); i++) {
            char next = text.charAt(position + 1 + i);
            if (next != expected.charAt(i) || !JsonWriter.isPlain(next)) {
                return false;
            }
        }
        position = end + 1;
        return true;
    }

    public String string() {
        require(accept('"'));
        int start = position;
        if (skipPlain() == '"') {
            return text.substring(start, position++);
        }
        StringBuilder decoded = new StringBuilder(position - start + 32);
        do {
            require(current() == '\\');
            decoded.append(text, start, position++).append(escaped());
            start = position;
        } while (skipPlain() != '"');
        return decoded.append(text, start, position++).toString();
    }

    /** How many characters have been read. */
    public int position() {
        return position;
    }

    /** Passes over a member whose value is no array or object, and whose strings have no escapes. */
    public void skipScalarMember() {
        skipPlainString();
        colon();
        switch (peek()) {
            case '"' -> skipPlainString();
            case 'n' -> word("null");
            case 't', 'f' -> bool();
            default -> number();
        }
    }

    private void skipPlainString() {
        require(accept('"') && skipPlain() == '"');
        position++;
    }

    private char skipPlain() {
        int end = position;
        while (end < text.length() && JsonWriter.isPlain(text.charAt(end))) {
            end++;
        }
        position = end;
        return current();
    }

    private char escaped() {
        int kind = "\"\\/bfnrtu".indexOf(current());
        require(kind >= 0);
        position++;
        if (kind < 8) {
            return "\"\\/\b\f\n\r\t".charAt(kind);
        }
        for (int i = 0; i < 4; i++, position++) {
            require(HexFormat.isHexDigit(current()));
        }
        return (char) HexFormat.fromHexDigits(text, position - 4, position);
    }

    /** A Long or a Double. */
    public Object number() {
        boolean negative = accept('-');
        int start = position;
        long digits = digitsAfter(0);
        int whole = position - start;
        require(whole <= SAFE_DIGITS && (whole == 1 || text.charAt(start) != '0'));
        int fraction = 0;
        if (current() == '.') {
            position++;
            digits = digitsAfter(digits);
            fraction = position - start - whole - 1;
        }
        boolean hasExponent = skipExponent();
        if (fraction == 0 && !hasExponent) {
            return negative ? -digits : digits;
        }
        require(position - start <= MAX_NUMBER_LENGTH);
        double size = hasExponent || whole + fraction > EXACT_DIGITS
                ? Double.parseDouble(text.substring(start, position))
                : (double) digits / Numbers.powerOfTen(fraction);
        return negative ? -size : size;
    }

    private boolean skipExponent() {
        if (current() != 'e' && current() != 'E') {
            return false;
        }
        position++;
        position += current() == '+' || current() == '-' ? 1 : 0;
        digitsAfter(0);
        return true;
    }

    private long digitsAfter(long earlier) {
        long value = earlier;
        int start = position;
        for (char next = current(); next >= '0' && next <= '9'; position++, next = current()) {
            value = value * 10 + (next - '0');
        }
        require(position > start);
        return value;
    }
}
