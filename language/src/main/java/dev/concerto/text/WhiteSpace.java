package dev.concerto.text;

/** Unicode's White_Space property. Java's own test leaves out the no-break spaces and adds four control characters. */
public final class WhiteSpace {
    private WhiteSpace() {}

    public static boolean is(char c) {
        if (c > ' ' && c < 0x85) {
            return false;
        }
        return (c >= '\t' && c <= '\r') || c == 0x85 || Character.isSpaceChar(c);
    }
}
