package dev.concerto.compiler.syntax.lexer;

import dev.concerto.compiler.syntax.Range;
import java.util.HashMap;
import java.util.Map;

/**
 * Scans one string literal. With interpolations, it becomes a start token, text and expression tokens, and an end
 * token.
 */
final class StringScanner {
    private static final String TRIPLE = "\"\"\"";

    private final Lexer lexer;
    private final int holesAround;
    private final int start;
    private final int firstToken;
    private final String quote;
    private final boolean multiline;
    /** The text segments by token index. They can be dedented only when the closing quotes show the indentation. */
    private final Map<Integer, StringText> texts = new HashMap<>();

    StringScanner(Lexer lexer, int holesAround) {
        this.lexer = lexer;
        this.holesAround = holesAround;
        start = lexer.position;
        firstToken = lexer.tokens.size();
        multiline = lexer.at(TRIPLE);
        quote = multiline ? TRIPLE : String.valueOf(lexer.ahead(0));
    }

    /** Returns false if the string is unterminated. */
    boolean scan() {
        lexer.position += quote.length();
        lexer.add(TokenKind.TEMPLATE_START, start, "");
        while (true) {
            StringText text = text();
            int stop = lexer.position;
            if (lexer.at(quote)) {
                close(text.dropClosingLine());
                return true;
            }
            if (!lexer.at("${")) {
                return abandon(
                        new Range(start, start + quote.length()),
                        "unterminated string",
                        "end it with `" + quote + "`"
                                + (multiline ? "" : "; a string of several lines goes between `\"\"\"`"));
            }
            if (!hole()) {
                return abandon(
                        new Range(stop, stop + 2),
                        "unterminated interpolation",
                        "end it with `}`, or write `\\${` for the characters themselves");
            }
        }
    }

    private StringText text() {
        int from = lexer.position;
        var text = new StringText();
        if (multiline && texts.isEmpty()) {
            openingLine(text);
        }
        while (lexer.position < lexer.text.length() && !atClosingQuote() && !lexer.at("${")) {
            char next = lexer.ahead(0);
            if (next == '\n' && !multiline) {
                break;
            }
            lexer.position++;
            if (next == '\\') {
                text.append(EscapeScanner.read(lexer));
            } else if (next == '\n') {
                text.append("\n");
                text.appendMargin(blanks());
            } else {
                text.append(String.valueOf(next));
            }
        }
        texts.put(lexer.tokens.size(), text);
        lexer.add(TokenKind.STRING, from, "");
        return text;
    }

    /** Of four quotes in a row, the first is text. */
    private boolean atClosingQuote() {
        return lexer.at(quote) && !(multiline && lexer.ahead(3) == '"');
    }

    private void openingLine(StringText text) {
        String blanks = blanks();
        if (lexer.at("\n")) {
            lexer.position++;
            text.appendMargin(blanks());
        } else {
            text.append(blanks);
        }
    }

    private String blanks() {
        int from = lexer.position;
        while (lexer.ahead(0) == ' ' || lexer.ahead(0) == '\t') {
            lexer.position++;
        }
        return lexer.text.substring(from, lexer.position);
    }

    private boolean hole() {
        lexer.position += 2;
        lexer.add(TokenKind.HOLE_START, lexer.position - 2, "");
        if (holesAround == SyntaxErrors.MAX_NESTING) {
            throw lexer.problems.tooDeep(lexer.tokens.getLast().range());
        }
        int braces = 0;
        while (lexer.skipToToken()) {
            if (lexer.at("}") && braces == 0) {
                lexer.position++;
                lexer.add(TokenKind.HOLE_END, lexer.position - 1, "");
                return true;
            }
            braces += lexer.at("{") ? 1 : lexer.at("}") ? -1 : 0;
            if (!lexer.scanToken(holesAround + 1)) {
                return false;
            }
        }
        return false;
    }

    private void close(int indentation) {
        lexer.position += quote.length();
        texts.forEach((index, text) -> {
            Token token = lexer.tokens.get(index);
            lexer.tokens.set(
                    index, new Token(TokenKind.STRING, token.start(), token.end(), text.dedented(indentation)));
        });
        if (texts.size() == 1) {
            Object value = lexer.tokens.removeLast().value();
            lexer.tokens.removeLast();
            lexer.add(TokenKind.STRING, start, value);
        } else {
            lexer.add(TokenKind.TEMPLATE_END, lexer.position - quote.length(), "");
        }
    }

    /**
     * Gives up on a broken string. Only the outermost one is reported: in `"${a"` the second quote was meant to close
     * it.
     */
    private boolean abandon(Range blamed, String message, String help) {
        if (holesAround > 0) {
            return false;
        }
        lexer.tokens.subList(firstToken, lexer.tokens.size()).clear();
        while (!lexer.comments.isEmpty() && lexer.comments.getLast().start() > start) {
            lexer.comments.removeLast();
        }
        lexer.problems.withdrawFrom(start);
        if (multiline) {
            int closing = lexer.text.indexOf(TRIPLE, blamed.end());
            lexer.position = closing < 0 ? lexer.text.length() : closing + TRIPLE.length();
        } else {
            lexer.position = endOfBrokenString(lexer.endOfLine(blamed.start()));
        }
        lexer.reject(blamed, message, help);
        return false;
    }

    /**
     * Where to resume after an unterminated string. If its closing quote ends a later line, skip past it to avoid a
     * second error.
     */
    private int endOfBrokenString(int endOfLine) {
        int next = lexer.text.indexOf(quote, endOfLine);
        if (next < 0 || lexer.text.charAt(endOfLine - 1) == ';') {
            return endOfLine;
        }
        String after = lexer.text.substring(next + 1, lexer.endOfLine(next));
        return after.chars().allMatch(c -> " ,;)]?".indexOf(c) >= 0) ? next + 1 : endOfLine;
    }
}
