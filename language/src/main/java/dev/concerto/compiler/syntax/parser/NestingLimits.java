package dev.concerto.compiler.syntax.parser;

import dev.concerto.compiler.syntax.lexer.SyntaxErrors;
import java.util.function.Supplier;

/** Limits the depth of the syntax tree, because the parser and every later pass recurse over it. */
final class NestingLimits {
    static final int MAX_CHAIN = 10_000;
    /** The limit for nested operator and call chains together, since their depths add up. */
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

    /** Parses a sibling subtree. Its chain links do not add to the depth of those parsed before it. */
    <T> T branch(Supplier<T> part) {
        int beside = stackedLinks;
        stackedLinks = 0;
        try {
            return part.get();
        } finally {
            stackedLinks = Math.max(beside, stackedLinks);
        }
    }

    /** Rejects an import path that continues after {@code length} segments, if that exceeds the limit. */
    void pathOf(int length) {
        if (length > SyntaxErrors.MAX_NESTING) {
            throw problems.tooDeep(tokens.peek().range());
        }
    }

    /** Counts one more link of an operator or call chain, whose length is now {@code length}. */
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
