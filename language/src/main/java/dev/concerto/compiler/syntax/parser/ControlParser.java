package dev.concerto.compiler.syntax.parser;

import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.MatchPattern;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.TypeExpr;
import dev.concerto.compiler.syntax.lexer.Token;
import dev.concerto.compiler.syntax.lexer.TokenKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses branches, loops, jumps and {@code try}. */
final class ControlParser {
    private static final Set<String> FOREIGN_ELSE_IFS = Set.of("elif", "elsif", "elseif");

    private record Branch(Range start, Expr condition, Expr.Block body) {}

    private final Parser parser;
    private final TokenCursor tokens;

    ControlParser(Parser parser, TokenCursor tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    /** Whether the next expression ends in a block, and so needs no semicolon. */
    boolean atBlockLike() {
        return switch (tokens.kind(0)) {
            case IF, MATCH, FOR, WHILE, LOOP, LABEL, TRY -> true;
            case OPEN_BRACE -> !parser.collections.atMapWithEntries();
            default -> parser.primaries.atParallelFor() || parser.primaries.atListen();
        };
    }

    /** Parses an {@code else if} chain iteratively, since it may be far longer than the nesting limit. */
    Expr conditional() {
        List<Branch> branches = new ArrayList<>();
        do {
            branches.add(new Branch(tokens.next().range(), condition(), parser.statements.block()));
        } while (atElseIf());
        Expr otherwise = tokens.accept(TokenKind.ELSE) ? parser.statements.block() : null;
        int links = 0;
        for (Branch branch : branches.reversed()) {
            parser.limits.link(links++);
            otherwise = new Expr.If(branch.condition(), branch.body(), otherwise, tokens.since(branch.start()));
        }
        return Objects.requireNonNull(otherwise);
    }

    /** Moves to the {@code if} of an {@code else if}. */
    private boolean atElseIf() {
        Token next = tokens.peek();
        if (next.kind() == TokenKind.NAME && FOREIGN_ELSE_IFS.contains(next.text()) && !tokens.declares(next.text())) {
            tokens.report(next.range(), "there is no " + next.description(), "write `else if`");
            return true;
        }
        return tokens.kind(1) == TokenKind.IF && tokens.accept(TokenKind.ELSE);
    }

    private Expr condition() {
        Range start = tokens.peek().range();
        if (!tokens.accept(TokenKind.LET)) {
            Expr condition = parser.expressions.beforeBlock();
            if (condition instanceof Expr.Assign assign && assign.operator() == null) {
                tokens.report(condition.range(), "expected a condition, found an assignment", "to compare, write `==`");
            }
            return condition;
        }
        MatchPattern pattern = parser.patterns.pattern();
        tokens.expect(TokenKind.ASSIGN);
        return new Expr.Matches(pattern, parser.expressions.beforeBlock(), tokens.since(start));
    }

    Expr match() {
        Range start = tokens.next().range();
        Expr value = parser.expressions.beforeBlock();
        return new Expr.Match(value, parser.members.inBraces(this::arm), tokens.since(start));
    }

    private Expr.Arm arm() {
        MatchPattern pattern = parser.patterns.pattern();
        Expr guard = tokens.accept(TokenKind.IF) ? parser.expressions.expression() : null;
        tokens.expect(TokenKind.FAT_ARROW);
        Expr body = parser.primaries.body(parser.expressions::statement);
        return new Expr.Arm(pattern, guard, body);
    }

    Expr loop() {
        Range start = tokens.peek().range();
        Name label = label();
        if (label != null) {
            tokens.expect(TokenKind.COLON);
        }
        if (tokens.accept(TokenKind.FOR)) {
            return new Expr.For(
                    label,
                    loopVariable(),
                    parser.expressions.beforeBlock(),
                    parser.statements.block(),
                    tokens.since(start));
        }
        Expr condition = null;
        if (tokens.accept(TokenKind.WHILE)) {
            condition = condition();
        } else {
            tokens.expect(TokenKind.LOOP);
        }
        return new Expr.Loop(label, condition, parser.statements.block(), tokens.since(start));
    }

    Expr parallelFor() {
        Range start = tokens.next().range();
        tokens.next();
        return new Expr.ParallelFor(
                loopVariable(), parser.expressions.beforeBlock(), parser.statements.block(), tokens.since(start));
    }

    private MatchPattern loopVariable() {
        if (tokens.at(TokenKind.OPEN_PAREN) && tokens.kind(tokens.pastBrackets(0)) == TokenKind.OPEN_BRACE) {
            throw tokens.fail(
                    tokens.peek().range(),
                    "a `for` loop takes no parentheses",
                    "write `for item in items { … }` or `for i in 0..n { … }`");
        }
        MatchPattern pattern = parser.patterns.pattern();
        tokens.expect(TokenKind.IN);
        return pattern;
    }

    private @Nullable Name label() {
        return tokens.at(TokenKind.LABEL) ? tokens.next().name() : null;
    }

    Expr jump() {
        Token keyword = tokens.next();
        Range start = keyword.range();
        return switch (keyword.kind()) {
            case BREAK -> new Expr.Break(label(), value(), tokens.since(start));
            case CONTINUE -> new Expr.Continue(label(), tokens.since(start));
            case RETURN -> new Expr.Return(value(), tokens.since(start));
            default -> new Expr.Throw(parser.expressions.trailing(), tokens.since(start));
        };
    }

    private @Nullable Expr value() {
        return parser.expressions.atOperand() ? parser.expressions.trailing() : null;
    }

    Expr attempt() {
        Range start = tokens.next().range();
        Expr.Block body = parser.statements.block();
        List<Expr.Catch> catches = new ArrayList<>();
        while (tokens.at(TokenKind.CATCH)) {
            catches.add(handler());
        }
        return new Expr.Try(body, List.copyOf(catches), tokens.since(start));
    }

    private Expr.Catch handler() {
        Range start = tokens.next().range();
        TypeExpr type = null;
        Name binding = null;
        if (tokens.at(TokenKind.NAME) && !tokens.peek().isCapitalized() && tokens.kind(1) == TokenKind.OPEN_BRACE) {
            binding = tokens.next().name();
        } else if (tokens.at(TokenKind.NAME)) {
            type = parser.types.named();
        }
        if (tokens.accept(TokenKind.OPEN_PAREN)) {
            binding = tokens.name("a name for the error");
            tokens.expect(TokenKind.CLOSE_PAREN);
        }
        return new Expr.Catch(type, binding, parser.statements.block(), tokens.since(start));
    }
}
