package dev.concerto.compiler.syntax.lexer;

import dev.concerto.compiler.syntax.Range;
import java.util.Locale;
import java.util.Objects;

/** Reports a character that cannot start a token, with its likely cause. */
final class StrayCharacterReporter {
    private static final String CURLY_DOUBLE = "“”„‟«»";
    private static final String CURLY_SINGLE = "‘’‚‛";
    private static final String DASHES = "‐‑‒–—−";

    private StrayCharacterReporter() {}

    static void scan(Lexer lexer) {
        int start = lexer.position;
        int stray = lexer.text.codePointAt(start);
        String shown = Character.toString(stray);
        lexer.position += shown.length();
        var range = new Range(start, lexer.position);
        if (CURLY_DOUBLE.contains(shown) || CURLY_SINGLE.contains(shown)) {
            skipQuoted(lexer, CURLY_DOUBLE.contains(shown) ? CURLY_DOUBLE + '"' : CURLY_SINGLE + '\'');
            lexer.reject(
                    range,
                    "curly quote `" + shown + "` where a straight quote belongs",
                    "word processors and chat programs put these in; write `\"`");
        } else if (stray == '`') {
            skipQuoted(lexer, "`");
            lexer.reject(range, "a backtick does not open a string", "write `\"…\"`, which takes `${…}` too");
        } else if (stray == '#') {
            lexer.position = lexer.endOfLine(start);
            lexer.problems.report(
                    range, "unexpected character `#`", "a comment starts with `//`, and a decorator with `@`");
        } else if (isInvisible(stray)) {
            skipRepeats(lexer, shown);
            lexer.problems.report(
                    range,
                    "invisible character " + unicodeName(stray),
                    "it may have come with pasted text; delete it, or write a plain space");
        } else {
            skipRepeats(lexer, shown);
            lexer.reject(
                    range,
                    "unexpected character `" + shown + "`" + (stray > 127 ? " " + unicodeName(stray) : ""),
                    help(shown));
        }
    }

    private static boolean isInvisible(int stray) {
        return Character.isSpaceChar(stray)
                || Character.isISOControl(stray)
                || Character.getType(stray) == Character.FORMAT;
    }

    private static String unicodeName(int stray) {
        String name = Objects.requireNonNullElse(Character.getName(stray), "unassigned");
        return "U+%04X (%s)".formatted(stray, name.toLowerCase(Locale.ROOT));
    }

    private static String help(String stray) {
        if (DASHES.contains(stray)) {
            return "word processors put this in for a minus sign; write `-`";
        }
        return switch (stray) {
            case "^" -> "a power is written `a ** b`";
            case "$" -> "`${…}` works only inside a string, and names take no `$`";
            case "\\" -> "a statement may go on over several lines without it";
            default -> "";
        };
    }

    private static void skipRepeats(Lexer lexer, String stray) {
        while (lexer.at(stray)) {
            lexer.position += stray.length();
        }
    }

    private static void skipQuoted(Lexer lexer, String closers) {
        int end = lexer.endOfLine(lexer.position);
        while (lexer.position < end) {
            if (closers.indexOf(lexer.text.charAt(lexer.position++)) >= 0) {
                return;
            }
        }
    }
}
