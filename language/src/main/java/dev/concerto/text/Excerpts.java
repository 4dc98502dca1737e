package dev.concerto.text;

/** Shows a piece of the user's text inside a message. */
public final class Excerpts {
    private static final int WIDTH = 120;

    private Excerpts() {}

    public static String shorten(String text, int codePoints) {
        return text.codePointCount(0, text.length()) <= codePoints
                ? text
                : text.substring(0, text.offsetByCodePoints(0, codePoints)) + "...";
    }

    /** A numbered line with carets under the characters {@code from} to {@code to}. A long line is cut around them. */
    public static String underline(int lineNumber, String line, int from, int to) {
        int start = boundary(line, Math.clamp(from, 0, line.length()));
        int left = start > WIDTH * 2 / 3 && line.length() > WIDTH ? boundary(line, start - WIDTH / 3) : 0;
        int right = boundary(line, Math.min(line.length(), left + WIDTH));
        String before = (left > 0 ? "..." : "") + printable(line.substring(left, start));
        String marked = printable(line.substring(start, Math.clamp(to, start, right)));
        String shown = before + printable(line.substring(start, right)) + (right < line.length() ? "..." : "");
        String gutter = " ".repeat(Integer.toString(lineNumber).length() + 1) + " |";
        return gutter + "\n " + lineNumber + " | " + shown + "\n" + gutter + " " + " ".repeat(columns(before))
                + "^".repeat(Math.max(1, columns(marked)));
    }

    /** The nearest index at or before {@code index} that does not split a surrogate pair. */
    private static int boundary(String text, int index) {
        return index > 0 && index < text.length() && Character.isLowSurrogate(text.charAt(index)) ? index - 1 : index;
    }

    private static String printable(String text) {
        return text.replace("\t", "    ").replaceAll("\\p{Cc}", "\uFFFD");
    }

    private static int columns(String text) {
        return text.codePoints().map(Excerpts::columns).sum();
    }

    private static int columns(int codePoint) {
        if (Character.getType(codePoint) == Character.NON_SPACING_MARK) {
            return 0;
        }
        boolean kanaOrHangul =
                (codePoint >= 0x3000 && codePoint <= 0x30FF) || (codePoint >= 0xAC00 && codePoint <= 0xD7A3);
        return kanaOrHangul || Character.isIdeographic(codePoint) || Character.isEmojiPresentation(codePoint) ? 2 : 1;
    }
}
