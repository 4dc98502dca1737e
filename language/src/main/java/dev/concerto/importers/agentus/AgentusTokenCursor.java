package dev.concerto.importers.agentus;

import dev.concerto.importers.ImportLocation;
import dev.concerto.text.BadInput;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The parsers' position in the tokens. */
final class AgentusTokenCursor {
    private static final int MAX_NESTING = 200;

    private final List<AgentusToken> tokens;
    private final ImportLocation file;
    private int next;
    private int nesting;

    /** The function that is being read, for messages. */
    String within = "";

    AgentusTokenCursor(List<AgentusToken> tokens, ImportLocation file) {
        this.tokens = tokens;
        this.file = file;
    }

    AgentusToken peek() {
        return tokens.get(next);
    }

    AgentusToken last() {
        return tokens.get(Math.max(0, next - 1));
    }

    AgentusToken take() {
        return peek().kind() == AgentusToken.Kind.END ? peek() : tokens.get(next++);
    }

    boolean accept(String word) {
        boolean found = peek().is(word);
        next += found ? 1 : 0;
        return found;
    }

    /** Like {@link #accept}, but looks past line ends. */
    boolean acceptAhead(String word) {
        int start = next;
        skipLineEnds();
        boolean found = accept(word);
        next = found ? next : start;
        return found;
    }

    void expect(String word) {
        if (!acceptAhead(word)) {
            throw expected("`" + word + "`");
        }
    }

    AgentusToken expect(AgentusToken.Kind kind, String what) {
        if (peek().kind() != kind) {
            throw expected(what);
        }
        return take();
    }

    AgentusToken name() {
        return expect(AgentusToken.Kind.NAME, "a name");
    }

    void skipLineEnds() {
        while (peek().kind() == AgentusToken.Kind.LINE_END) {
            next++;
        }
    }

    /** Parses comma-separated items, and consumes {@code closer}. */
    <T> List<T> list(String closer, Supplier<T> item) {
        List<T> items = new ArrayList<>();
        while (!acceptAhead(closer)) {
            skipLineEnds();
            items.add(item.get());
            if (!acceptAhead(",")) {
                expect(closer);
                break;
            }
        }
        return items;
    }

    <T> T nested(Supplier<T> inner) {
        if (++nesting > MAX_NESTING) {
            throw refuse(peek(), "the program nests deeper than " + MAX_NESTING);
        }
        T result = inner.get();
        nesting--;
        return result;
    }

    BadInput expected(String what) {
        return refuse(peek(), "expected " + what + ", but found " + peek().describe());
    }

    BadInput refuse(AgentusToken token, String problem) {
        return file.at(token.span()).in(within).refuse(problem);
    }
}
