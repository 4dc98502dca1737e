package dev.concerto.compiler.syntax.parser;

import dev.concerto.compiler.syntax.lexer.SyntaxErrors;
import dev.concerto.compiler.syntax.lexer.Token;
import dev.concerto.compiler.syntax.lexer.TokenKind;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Recovers from a syntax error by skipping to the next statement or member, guided by brackets and indentation. */
final class ErrorRecovery {
    private final TokenCursor tokens;
    private final SyntaxErrors problems;
    /**
     * The first opening brace whose closing brace was indented less. If a brace is missing, this is the likely unclosed
     * one.
     */
    private @Nullable Token suspect;

    private boolean hasSkipped;

    ErrorRecovery(TokenCursor tokens, SyntaxErrors problems) {
        this.tokens = tokens;
        this.problems = problems;
    }

    /** Parses one statement or member, or skips it after a syntax error. */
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
        // Recovery from an earlier error may have skipped the opening brace.
        if (!hasSkipped) {
            problems.report(
                    brace.range(), "this `}` closes nothing", "remove it, or add the `{` that is missing before it");
        }
    }

    /**
     * Repeats {@code part} up to the closing brace. If {@code isOutside} holds at a dedented line, the brace is
     * reported as missing.
     */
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
        // Recovery from an earlier error in the block may have skipped the closing brace.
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

    /**
     * Whether an unmatched `)` or `]` follows on this line, as after the first semicolon of `for (let i = 0; i < n;
     * i++) {`.
     */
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
