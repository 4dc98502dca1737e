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

/** The parser's place in the tokens of a file. */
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

    /** Whether a function or a variable anywhere in the file takes this name, which then has no special meaning. */
    boolean declares(String name) {
        return declared.contains(name);
    }

    int index() {
        return index;
    }

    void moveTo(int target) {
        index = target;
    }

    /** Notes what the next token is taken for. */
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

    /** Whether a word and a colon lie that far ahead. */
    boolean isLabelled(int distance) {
        return kind(distance).isWord() && kind(distance + 1) == TokenKind.COLON;
    }

    /** The distance of the token after the brackets that open at {@code distance}; the same distance if none do. */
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

    /** Of the line on which the token starts. */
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

    /** Reads the first character of a longer symbol, as of the `>=` in `Array<Int>= []`, and leaves {@code rest}. */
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

    /** A name where keywords may be names too. */
    Name word(String what) {
        if (!kind(0).isWord()) {
            throw expected(what);
        }
        mark(TokenRole.WORD);
        return next().name();
    }

    /** A path whose segments stop before any {@code ::} that no word follows. */
    NamePath path(String what) {
        List<Name> segments = new ArrayList<>();
        segments.add(at(TokenKind.SELF) ? next().name() : name(what));
        while (at(TokenKind.PATH) && kind(1).isWord()) {
            next();
            segments.add(word(what));
        }
        return new NamePath(List.copyOf(segments));
    }

    /** Elements with commas between, and perhaps after the last, up to and including {@code closer}. */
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

    /** A semicolon that is missing at the end of a line is reported, and the next line is read as usual. */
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
