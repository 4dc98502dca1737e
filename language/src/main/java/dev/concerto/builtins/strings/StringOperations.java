package dev.concerto.builtins.strings;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.HostCompilerDirectives.BytecodeInterpreterSwitch;
import dev.concerto.text.WhiteSpace;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.Text;
import java.util.ArrayList;
import java.util.List;

/** String operations with Rust's semantics, where Java's own methods differ. */
final class StringOperations {
    private static final int FIRST_PIECES = 8;

    private StringOperations() {}

    static boolean isNumeral(int codePoint) {
        int type = Character.getType(codePoint);
        return type == Character.DECIMAL_DIGIT_NUMBER
                || type == Character.LETTER_NUMBER
                || type == Character.OTHER_NUMBER;
    }

    @BytecodeInterpreterSwitch
    static String trim(String text) {
        return trimEnd(trimStart(text));
    }

    static String trimStart(String text) {
        int start = 0;
        while (start < text.length() && WhiteSpace.is(text.charAt(start))) {
            start++;
        }
        return text.substring(start);
    }

    static String trimEnd(String text) {
        int end = text.length();
        while (end > 0 && WhiteSpace.is(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(0, end);
    }

    @BytecodeInterpreterSwitch
    static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || WhiteSpace.is(text.charAt(i))) {
                if (i > start) {
                    words.add(text.substring(start, i));
                }
                start = i + 1;
            }
        }
        return words;
    }

    /** A line ends with LF or CR LF, never with CR alone. */
    static List<String> lines(String text) {
        List<String> lines = split(text.replace("\r\n", "\n"), "\n");
        if (lines.getLast().isEmpty()) {
            lines.removeLast();
        }
        return lines;
    }

    /** An empty delimiter matches at both ends and between any two code points. */
    static List<String> split(String text, String delimiter) {
        List<String> pieces = new ArrayList<>();
        if (delimiter.isEmpty()) {
            pieces.add("");
            text.codePoints().forEach(codePoint -> pieces.add(Character.toString(codePoint)));
            pieces.add("");
            return pieces;
        }
        int start = 0;
        for (int end = text.indexOf(delimiter); end >= 0; end = text.indexOf(delimiter, start)) {
            pieces.add(text.substring(start, end));
            start = end + delimiter.length();
        }
        pieces.add(text.substring(start));
        return pieces;
    }

    /** Like {@link #split}, without a list in between. */
    @TruffleBoundary
    @BytecodeInterpreterSwitch
    static ArrayValue pieces(String text, String delimiter) {
        if (delimiter.isEmpty()) {
            return ArrayValue.ofStrings(split(text, delimiter));
        }
        ArrayValue pieces = new ArrayValue();
        int start = 0;
        for (int end = indexOf(text, delimiter, 0); end >= 0; end = indexOf(text, delimiter, start)) {
            pieces.push(Text.of(text.substring(start, end)), FIRST_PIECES);
            start = end + delimiter.length();
        }
        pieces.push(Text.of(text.substring(start)));
        return pieces;
    }

    @TruffleBoundary
    static int indexOf(String text, String part, int from) {
        return part.length() == 1 ? text.indexOf(part.charAt(0), from) : text.indexOf(part, from);
    }

    /** Only a result that could be too long is measured first. */
    static String replace(String text, String part, String replacement) {
        boolean surelyFits =
                !part.isEmpty() && (long) text.length() * Math.max(1, replacement.length()) <= Text.MAX_LENGTH;
        return surelyFits ? text.replace(part, replacement) : join(split(text, part), replacement);
    }

    /** Refuses an absurd length before allocating it. */
    static String join(List<String> parts, String separator) {
        long length = (long) separator.length() * Math.max(0, parts.size() - 1);
        for (String part : parts) {
            length += part.length();
        }
        Text.checkedLength(length);
        return String.join(separator, parts);
    }

    /** Refuses an absurd length before allocating it. A negative count is none. */
    static String repeat(String text, long count) {
        int times = Math.clamp(count, 0, Integer.MAX_VALUE);
        Text.checkedLength((long) times * text.length());
        return text.repeat(times);
    }
}
