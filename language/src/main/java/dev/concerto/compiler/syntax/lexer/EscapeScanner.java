package dev.concerto.compiler.syntax.lexer;

import dev.concerto.compiler.syntax.Range;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Scans an escape sequence in a string. */
final class EscapeScanner {
    private static final String LETTERS = "nrt0\\\"'$";
    private static final String MEANINGS = "\n\r\t\0\\\"'$";
    private static final Pattern CODE_POINT = Pattern.compile("u\\{(\\p{XDigit}{1,6})}");

    private EscapeScanner() {}

    static String read(Lexer lexer) {
        int backslash = lexer.position - 1;
        int simple = LETTERS.indexOf(lexer.ahead(0));
        if (simple >= 0) {
            lexer.position++;
            return MEANINGS.substring(simple, simple + 1);
        }
        if (lexer.at("u")) {
            return codePoint(lexer, backslash);
        }
        if (lexer.position < lexer.text.length()) {
            String letter = lexer.at("\n") ? "" : Character.toString(lexer.text.codePointAt(lexer.position));
            lexer.problems.report(
                    new Range(backslash, lexer.position + letter.length()),
                    "unknown escape `\\" + letter + "`",
                    "write `\\\\` for a backslash, or use a raw string: `r#\"…\"#`");
        }
        return "";
    }

    private static String codePoint(Lexer lexer, int backslash) {
        Matcher matcher = CODE_POINT.matcher(lexer.text).region(lexer.position, lexer.text.length());
        if (!matcher.lookingAt()) {
            lexer.problems.report(
                    new Range(backslash, backslash + 2),
                    "malformed Unicode escape",
                    "write one to six hexadecimal digits in braces: `\\u{1F600}`");
            return "";
        }
        lexer.position = matcher.end();
        int value = Integer.parseInt(matcher.group(1), 16);
        if (!Character.isValidCodePoint(value) || Character.getType(value) == Character.SURROGATE) {
            lexer.problems.report(
                    new Range(backslash, lexer.position), "`\\" + matcher.group() + "` is not a Unicode character", "");
            return "";
        }
        return Character.toString(value);
    }
}
