package dev.concerto.compiler.syntax.parser;

import dev.concerto.compiler.syntax.Name;
import dev.concerto.compiler.syntax.NamePath;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.compiler.syntax.lexer.BracketPairs;
import dev.concerto.compiler.syntax.lexer.Lexer;
import dev.concerto.compiler.syntax.lexer.SyntaxErrors;
import dev.concerto.compiler.syntax.lexer.Token;
import dev.concerto.compiler.syntax.lexer.TokenKind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;

/** The parser's position in a file's tokens, with lookahead. */
final class TokenCursor {
    private final SourceFile file;
    private final SyntaxErrors problems;
    private final List<Token> all;
    private final Map<Integer, StringJoiner> docs;
    private final int[] closers;
    private final TokenRoles roles;
    private final Set<String> declared = new HashSet<>();
    private int index;

    TokenCursor(SourceFile file, Lexer lexer) {
        this.file = file;
        problems = lexer.problems;
        all = lexer.tokens;
        docs = lexer.docs;
        closers = BracketPairs.closers(all);
        roles = new TokenRoles(all.size());
        for (int i = 0; i < all.size(); i++) {
            TokenKind kind = kind(i);
            boolean isFunction = kind == TokenKind.FN && kind(i + 3) != TokenKind.SELF && kind(i + 4) != TokenKind.SELF;
            if (isFunction || kind == TokenKind.LET || kind == TokenKind.MUT || kind == TokenKind.CONST) {
                declared.add(peek(i + 1).text());
            }
        }
    }

    /** Whether the file declares a function or a variable with this name, which is then not a contextual keyword. */
    boolean declares(String name) {
        return declared.contains(name);
    }

    int index() {
        return index;
    }

    void moveTo(int target) {
        index = target;
    }

    /** Records the role of the next token. */
    void mark(TokenRole role) {
        roles.add(index, role);
    }

    void markPrevious(TokenRole role) {
        roles.add(index - 1, role);
    }

    List<Lexeme> lexemes() {
        return roles.applyTo(all);
    }

    Token peek() {
        return all.get(index);
    }

    Token peek(int distance) {
        return all.get(Math.clamp((long) index + distance, 0, all.size() - 1));
    }

    Token previous() {
        return peek(-1);
    }

    TokenKind kind(int distance) {
        return peek(distance).kind();
    }

    boolean at(TokenKind kind) {
        return peek().kind() == kind;
    }

    /** Whether a word followed by a colon is {@code distance} tokens ahead. */
    boolean isLabelled(int distance) {
        return kind(distance).isWord() && kind(distance + 1) == TokenKind.COLON;
    }

    /** The lookahead distance just past the brackets that open at {@code distance}; unchanged if none open there. */
    int pastBrackets(int distance) {
        int closer = index + distance < closers.length ? closers[index + distance] : BracketPairs.UNPAIRED;
        return closer == BracketPairs.UNPAIRED ? distance : closer + 1 - index;
    }

    String doc() {
        StringJoiner doc = docs.get(index);
        return doc == null ? "" : doc.toString();
    }

    boolean startsLine() {
        return index == 0 || file.lineOf(previous().end() - 1) < file.lineOf(peek().start());
    }

    /** The indentation of the line on which the token starts. */
    int indentationOf(Token token) {
        int lineStart = token.start() - file.columnOf(token.start()) + 1;
        int end = lineStart;
        while (end < token.start() && Character.isWhitespace(file.text().charAt(end))) {
            end++;
        }
        return end - lineStart;
    }

    /** From the start of a range to the last token read. */
    Range since(Range first) {
        return new Range(first.start(), Math.max(first.start(), previous().end()));
    }

    Token next() {
        Token token = peek();
        index = Math.min(index + 1, all.size() - 1);
        return token;
    }

    boolean accept(TokenKind kind) {
        boolean found = at(kind);
        if (found) {
            index++;
        }
        return found;
    }

    /**
     * Consumes the first character of a longer symbol, such as the `>` of `>=` in `Array<Int>= []`, and leaves
     * {@code rest}.
     */
    void splitOff(TokenKind rest) {
        Token whole = peek();
        roles.splitOff(index, whole);
        all.set(index, new Token(rest, whole.start() + 1, whole.end()));
    }

    Token expect(TokenKind kind) {
        if (!at(kind)) {
            throw expected(kind.description());
        }
        return next();
    }

    Name name(String what) {
        if (kind(0).isKeyword() && !startsLine()) {
            throw fail(peek().range(), "expected " + what + ", found the keyword " + peek().description(), "");
        }
        if (!at(TokenKind.NAME)) {
            throw expected(what);
        }
        return next().name();
    }

    /** Parses a name in a position where keywords are allowed as names. */
    Name word(String what) {
        if (!kind(0).isWord()) {
            throw expected(what);
        }
        mark(TokenRole.WORD);
        return next().name();
    }

    /** Parses a path, stopping before a {@code ::} that is not followed by a word. */
    NamePath path(String what) {
        List<Name> segments = new ArrayList<>();
        segments.add(at(TokenKind.SELF) ? next().name() : name(what));
        while (at(TokenKind.PATH) && kind(1).isWord()) {
            next();
            segments.add(word(what));
        }
        return new NamePath(List.copyOf(segments));
    }

    /** Parses comma-separated elements, with an optional trailing comma, and consumes {@code closer}. */
    <T> List<T> listUntil(TokenKind closer, Supplier<T> element) {
        List<T> elements = new ArrayList<>();
        eachUntil(closer, () -> elements.add(element.get()));
        return List.copyOf(elements);
    }

    void eachUntil(TokenKind closer, Runnable element) {
        while (!acceptCloser(closer)) {
            element.run();
            if (acceptCloser(closer)) {
                return;
            }
            if (!accept(TokenKind.COMMA)) {
                throw expected("`,` or " + closer.description());
            }
        }
    }

    private boolean acceptCloser(TokenKind closer) {
        if (closer == TokenKind.GREATER && at(TokenKind.GREATER_OR_EQUAL)) {
            splitOff(TokenKind.ASSIGN);
            return true;
        }
        if (closer == TokenKind.BAR && at(TokenKind.OR)) {
            splitOff(TokenKind.BAR);
            return true;
        }
        if (closer == TokenKind.BAR && at(closer)) {
            mark(TokenRole.CLOSES_PARAMS);
        }
        return accept(closer);
    }

    /** Expects a semicolon. If it is missing at the end of a line, reports that and continues with the next line. */
    void endStatement() {
        if (accept(TokenKind.SEMICOLON)) {
            return;
        }
        if (!(startsLine() || at(TokenKind.CLOSE_BRACE)) || at(TokenKind.INVALID)) {
            throw expected("`;`");
        }
        report(lastCharacter(), "expected `;` at the end of the statement", "");
    }

    ParseAbort expected(String what) {
        if (at(TokenKind.INVALID)) {
            return new ParseAbort();
        }
        boolean lineIsCutShort = index > 0
                && startsLine()
                && switch (previous().kind()) {
                    case SEMICOLON, COMMA, OPEN_BRACE, CLOSE_BRACE, OPEN_PAREN, OPEN_BRACKET -> false;
                    default -> true;
                };
        Range where = lineIsCutShort || (at(TokenKind.END) && index > 0) ? lastCharacter() : peek().range();
        return fail(where, "expected " + what + ", found " + peek().description(), ForeignSyntaxHints.help(this));
    }

    ParseAbort fail(Range range, String message, String help) {
        report(range, message, help);
        return new ParseAbort();
    }

    void report(Range range, String message, String help) {
        problems.report(range, message, help);
    }

    private Range lastCharacter() {
        return new Range(previous().end() - 1, previous().end());
    }
}
