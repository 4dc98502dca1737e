package dev.concerto.compiler.syntax.parser;

import dev.concerto.compiler.syntax.lexer.SyntaxErrors;
import dev.concerto.compiler.syntax.lexer.Token;
import dev.concerto.compiler.syntax.lexer.TokenKind;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Goes on after a mistake at the next statement or member, which brackets and indentation point to. */
final class ErrorRecovery {
    private final TokenCursor tokens;
    private final SyntaxErrors problems;
    /** The first brace that was closed by one indented less: if a brace is missing, it is likely this one's. */
    private @Nullable Token suspect;

    private boolean hasSkipped;

    ErrorRecovery(TokenCursor tokens, SyntaxErrors problems) {
        this.tokens = tokens;
        this.problems = problems;
    }

    /** Reads one statement or member, or skips it if it has a mistake. */
    void attempt(Runnable part) {
        int start = tokens.index();
        tokens.mark(TokenRole.PART);
        try {
            part.run();
        } catch (ParseAbort _) {
            skipFrom(start);
        }
    }

    void skipUnopenedBrace() {
        Token brace = tokens.next();
        // An earlier mistake may have swallowed the opening brace.
        if (!hasSkipped) {
            problems.report(
                    brace.range(), "this `}` closes nothing", "remove it, or add the `{` that is missing before it");
        }
    }

    /** Runs {@code part} until the braces close. Where {@code isOutside} holds, they should have closed already. */
    void inBraces(TokenRole role, BooleanSupplier isOutside, Runnable part) {
        tokens.mark(role);
        Token open = tokens.expect(TokenKind.OPEN_BRACE);
        while (!tokens.at(TokenKind.CLOSE_BRACE)) {
            if (tokens.at(TokenKind.END)
                    || (isOutside.getAsBoolean()
                            && tokens.startsLine()
                            && tokens.indentationOf(tokens.peek()) <= tokens.indentationOf(open))) {
                reportUnclosed(open);
                return;
            }
            attempt(part);
        }
        if (suspect == null
                && tokens.startsLine()
                && tokens.indentationOf(tokens.peek()) < tokens.indentationOf(open)) {
            suspect = open;
        }
        tokens.next();
    }

    private void reportUnclosed(Token open) {
        // An earlier mistake inside may have swallowed the brace.
        if (!problems.anyFrom(open.start())) {
            Token blamed = suspect != null && suspect.start() > open.start() ? suspect : open;
            problems.report(blamed.range(), "this `{` is never closed", "add the missing `}`");
        }
    }

    private void skipFrom(int start) {
        hasSkipped = true;
        int failure = tokens.index();
        tokens.moveTo(start);
        int indentation = tokens.indentationOf(tokens.peek());
        int openBraces = 0;
        while (tokens.index() < Math.max(failure, start + 1) && !tokens.at(TokenKind.END)) {
            if (tokens.index() == failure && tokens.at(TokenKind.OPEN_BRACE)) {
                break;
            }
            openBraces = Math.max(0, openBraces + braceChange());
            step();
        }
        if (tokens.previous().kind() == TokenKind.SEMICOLON && tokens.index() > start) {
            return;
        }
        while (!tokens.at(TokenKind.END) && (tokens.index() == start || !startsNextPart(indentation, openBraces))) {
            if (tokens.at(TokenKind.OPEN_BRACE) && tokens.pastBrackets(0) > 0) {
                tokens.moveTo(tokens.index() + tokens.pastBrackets(0));
            } else if (openBraces == 0 && tokens.accept(TokenKind.SEMICOLON)) {
                if (!isInsideParentheses()) {
                    return;
                }
            } else {
                openBraces += braceChange();
                step();
            }
        }
    }

    /** As after the first semicolon of `for (let i = 0; i < n; i++) {`. */
    private boolean isInsideParentheses() {
        int start = tokens.index();
        int depth = 0;
        while (depth >= 0 && !tokens.startsLine() && !tokens.at(TokenKind.END) && tokens.index() < start + 32) {
            depth += switch (tokens.next().kind()) {
                case OPEN_PAREN, OPEN_BRACKET -> 1;
                case CLOSE_PAREN, CLOSE_BRACKET -> -1;
                default -> 0;
            };
        }
        tokens.moveTo(start);
        return depth < 0;
    }

    private int braceChange() {
        return tokens.at(TokenKind.OPEN_BRACE) ? 1 : tokens.at(TokenKind.CLOSE_BRACE) ? -1 : 0;
    }

    private void step() {
        tokens.moveTo(tokens.index() + (tokens.at(TokenKind.TEMPLATE_START) ? tokens.pastBrackets(0) : 1));
    }

    private boolean startsNextPart(int indentation, int openBraces) {
        int depth = tokens.startsLine() ? Integer.compare(tokens.indentationOf(tokens.peek()), indentation) : 1;
        return switch (tokens.kind(0)) {
            case CLOSE_BRACE -> depth < 0 || (openBraces == 0 && (depth > 0 || indentation == 0));
            case CLOSE_PAREN, CLOSE_BRACKET, OPEN_BRACE, ELSE, CATCH, DOT, PIPE -> false;
            default -> depth <= 0;
        };
    }
}
