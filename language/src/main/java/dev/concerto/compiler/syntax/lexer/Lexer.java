package dev.concerto.compiler.syntax.lexer;

import dev.concerto.compiler.syntax.Range;
import dev.concerto.text.Excerpts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Splits source text into tokens. */
public final class Lexer {
    private static final Pattern LOOP_AFTER_LABEL = Pattern.compile("\\s*+:\\s*+(?:for|while|loop)\\b[^'{\\n]*+(?!')");
    private static final Pattern END_OF_JUMP = Pattern.compile("[ \\t]*+(?:[;,}\\n]|$)");

    final String text;
    public final SyntaxErrors problems;
    public final List<Token> tokens = new ArrayList<>();
    public final List<Range> comments = new ArrayList<>();
    /** The doc comment before a token, by the token's index. */
    public final Map<Integer, StringJoiner> docs = new HashMap<>();

    int position;
    private final Set<String> labels = new HashSet<>();

    public Lexer(String text, SyntaxErrors problems) {
        this.text = text;
        this.problems = problems;
    }

    public void scanAll() {
        while (skipToToken()) {
            scanToken(0);
        }
        tokens.add(new Token(TokenKind.END, position, position));
    }

    /** Skips whitespace and comments. Returns false at the end of the text. */
    boolean skipToToken() {
        while (position < text.length()) {
            if (" \t\n\r".indexOf(ahead(0)) >= 0) {
                position++;
            } else if (at("//")) {
                lineComment();
            } else if (at("/*")) {
                blockComment();
            } else {
                return true;
            }
        }
        return false;
    }

    /** {@code holes} is the interpolation nesting depth. Returns false for an unterminated string. */
    boolean scanToken(int holes) {
        char first = ahead(0);
        if (first == '\'' && label()) {
            return true;
        }
        if (first == '"' || first == '\'') {
            return new StringScanner(this, holes).scan();
        }
        if (first == 'r' && (ahead(1) == '#' || ahead(1) == '"')) {
            rawString();
        } else if (isDigit(first)) {
            new NumberScanner(this).scan();
        } else if (isWordPart(first)) {
            word();
        } else if (!symbol()) {
            StrayCharacterReporter.scan(this);
        }
        return true;
    }

    char ahead(int distance) {
        return position + distance < text.length() ? text.charAt(position + distance) : '\0';
    }

    boolean at(String expected) {
        return text.startsWith(expected, position);
    }

    boolean follows(TokenKind kind) {
        return !tokens.isEmpty() && tokens.getLast().kind() == kind;
    }

    int endOfLine(int offset) {
        int found = text.indexOf('\n', offset);
        return found < 0 ? text.length() : found;
    }

    void add(TokenKind kind, int start, Object value) {
        tokens.add(new Token(kind, start, position, value));
    }

    /**
     * Reports an error at {@code blamed}, and turns the text from there to the current position into one invalid token.
     */
    void reject(Range blamed, String message, String help) {
        problems.report(blamed, message, help);
        add(TokenKind.INVALID, blamed.start(), "");
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    static boolean isWordPart(char c) {
        return c == '_' || Character.isLetterOrDigit(c);
    }

    int endOfWord(int offset) {
        int end = offset;
        while (end < text.length() && isWordPart(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private void lineComment() {
        int end = endOfLine(position);
        if (at("///") && !at("////")) {
            docs.computeIfAbsent(tokens.size(), _ -> new StringJoiner("\n"))
                    .add(text.substring(position + (at("/// ") ? 4 : 3), end));
        }
        comments.add(new Range(position, end));
        position = end;
    }

    private void blockComment() {
        int start = position;
        int depth = 0;
        do {
            int change = at("/*") ? 1 : at("*/") ? -1 : 0;
            depth += change;
            position += change == 0 ? 1 : 2;
        } while (depth > 0 && position < text.length());
        comments.add(new Range(start, position));
        if (depth > 0) {
            reject(
                    new Range(start, start + 2),
                    "unterminated comment",
                    "end it with `*/`; comments nest, so each `/*` needs its own");
        }
    }

    private void word() {
        int start = position;
        position = endOfWord(start);
        String word = text.substring(start, position);
        for (int i = 0; i < word.length(); i++) {
            if (word.charAt(i) > 127) {
                reject(
                        new Range(start, position),
                        "a name cannot contain `" + word.charAt(i) + "`",
                        "names are made of ASCII letters, digits and `_`");
                return;
            }
        }
        add(Objects.requireNonNullElse(TokenKind.spelled(word), TokenKind.NAME), start, word);
    }

    /** An apostrophe can also open a string, so a label is recognized by the loop after it or the jump before it. */
    private boolean label() {
        int start = position;
        int end = endOfWord(start + 1);
        if (end == start + 1 || text.startsWith("'", end)) {
            return false;
        }
        String name = text.substring(start + 1, end);
        if (matches(LOOP_AFTER_LABEL, end)) {
            labels.add(name);
        } else if (!(follows(TokenKind.BREAK) || follows(TokenKind.CONTINUE))
                || !(labels.contains(name) || matches(END_OF_JUMP, end))) {
            return false;
        }
        position = end;
        add(TokenKind.LABEL, start, name);
        return true;
    }

    private boolean matches(Pattern pattern, int offset) {
        return pattern.matcher(text).region(offset, text.length()).lookingAt();
    }

    private void rawString() {
        int start = position++;
        while (ahead(0) == '#') {
            position++;
        }
        String closer = "\"" + text.substring(start + 1, position);
        if (ahead(0) != '"') {
            reject(new Range(start, position), "expected `\"` to open the raw string", "write `r#\"text\"#`");
            return;
        }
        int content = ++position;
        int end = text.indexOf(closer, content);
        if (end < 0) {
            position = text.length();
            reject(
                    new Range(start, content),
                    "unterminated raw string",
                    "end it with `" + Excerpts.shorten(closer, 40) + "`");
            return;
        }
        position = end + closer.length();
        add(TokenKind.STRING, start, text.substring(content, end));
    }

    private boolean symbol() {
        int start = position;
        if (at("===") || at("!==")) {
            position += 3;
            reject(
                    new Range(start, position),
                    "there is no `" + text.substring(start, position) + "` operator",
                    "write `" + text.substring(start, start + 2) + "`");
            return true;
        }
        for (TokenKind kind : TokenKind.startingWith(text.charAt(start))) {
            if (at(kind.spelling)) {
                position += kind.spelling.length();
                add(kind, start, "");
                return true;
            }
        }
        return false;
    }
}
