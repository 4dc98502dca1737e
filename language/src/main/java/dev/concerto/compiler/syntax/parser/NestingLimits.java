package dev.concerto.compiler.syntax.parser;

import dev.concerto.compiler.syntax.lexer.SyntaxErrors;
import java.util.function.Supplier;

/** Bounds the height of the tree, because the parser and every later pass recurse over it. */
final class NestingLimits {
    static final int MAX_CHAIN = 10_000;
    /** Chains inside chains add up. */
    private static final int MAX_STACKED_LINKS = 2 * MAX_CHAIN;

    private final TokenCursor tokens;
    private final SyntaxErrors problems;
    private int nesting;
    private int stackedLinks;

    NestingLimits(TokenCursor tokens, SyntaxErrors problems) {
        this.tokens = tokens;
        this.problems = problems;
    }

    <T> T nested(Supplier<T> part) {
        if (nesting > SyntaxErrors.MAX_NESTING) {
            throw problems.tooDeep(tokens.peek().range());
        }
        nesting++;
        try {
            return branch(part);
        } finally {
            nesting--;
        }
    }

    /** Reads a part whose links lie beside those read so far, and not on top of them. */
    <T> T branch(Supplier<T> part) {
        int beside = stackedLinks;
        stackedLinks = 0;
        try {
            return part.get();
        } finally {
            stackedLinks = Math.max(beside, stackedLinks);
        }
    }

    /** Refuses an import path that goes on after {@code length} segments. */
    void pathOf(int length) {
        if (length > SyntaxErrors.MAX_NESTING) {
            throw problems.tooDeep(tokens.peek().range());
        }
    }

    /** Counts one more link of a chain, which now has {@code length} of them. */
    void link(int length) {
        stackedLinks++;
        if (length > MAX_CHAIN || stackedLinks > MAX_STACKED_LINKS) {
            throw problems.refuse(
                    tokens.previous().range(),
                    "this chain is more than " + MAX_CHAIN + " steps long",
                    "split it into several statements");
        }
    }
}
