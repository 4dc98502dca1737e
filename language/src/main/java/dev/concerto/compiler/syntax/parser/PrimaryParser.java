package dev.concerto.compiler.syntax.parser;

import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.NamePath;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.TypeExpr;
import dev.concerto.compiler.syntax.lexer.Token;
import dev.concerto.compiler.syntax.lexer.TokenKind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Parses primary expressions. */
final class PrimaryParser {
    private final Parser parser;
    private final TokenCursor tokens;

    PrimaryParser(Parser parser, TokenCursor tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    Expr primary() {
        return switch (tokens.kind(0)) {
            case NUMBER, STRING, TRUE, FALSE, NIL -> LiteralParser.read(tokens);
            case TEMPLATE_START -> template();
            case NAME, SELF -> named();
            case OPEN_PAREN -> parser.collections.parenthesized();
            case OPEN_BRACKET -> parser.collections.array();
            case OPEN_BRACE ->
                tokens.kind(1) == TokenKind.CLOSE_BRACE || parser.collections.atMapWithEntries()
                        ? parser.collections.map()
                        : parser.statements.block();
            case BAR, OR, FN -> closure();
            case IF -> parser.control.conditional();
            case MATCH -> parser.control.match();
            case LABEL, FOR, WHILE, LOOP -> parser.control.loop();
            case TRY -> parser.control.attempt();
            case BREAK, CONTINUE, RETURN, THROW -> parser.control.jump();
            default -> throw tokens.expected("an expression");
        };
    }

    /** Parses the body of a closure or a match arm, where {@code {}} is an empty block and not an empty map. */
    Expr body(Supplier<Expr> otherwise) {
        return tokens.at(TokenKind.OPEN_BRACE) && tokens.kind(1) == TokenKind.CLOSE_BRACE
                ? parser.statements.block()
                : otherwise.get();
    }

    boolean atParallelFor() {
        return tokens.peek().isName("parallel") && tokens.kind(1) == TokenKind.FOR;
    }

    boolean atListen() {
        return tokens.peek().isName("listen") && (tokens.kind(1) == TokenKind.NAME || tokens.kind(1) == TokenKind.SELF);
    }

    private boolean atRace() {
        return tokens.peek().isName("race")
                && tokens.kind(1) == TokenKind.OPEN_PAREN
                && (tokens.peek().end() < tokens.peek(1).start() || !tokens.declares("race"));
    }

    private Expr named() {
        Range start = tokens.peek().range();
        if (atParallelFor()) {
            return parser.control.parallelFor();
        }
        if (atListen()) {
            return listen();
        }
        if (atRace()) {
            tokens.mark(TokenRole.KEYWORD);
            tokens.next();
            tokens.next();
            return new Expr.Race(
                    tokens.listUntil(TokenKind.CLOSE_PAREN, parser.expressions::expression), tokens.since(start));
        }
        if (tokens.peek().isName("null") && tokens.kind(1) != TokenKind.PATH && !tokens.declares("null")) {
            tokens.report(tokens.next().range(), "there is no `null`", "write `nil`, or `None` for an Option");
            return new Expr.Invalid(start);
        }
        NamePath path = tokens.path("a name");
        return parser.collections.atStructFields()
                ? parser.collections.struct(path)
                : new Expr.Reference(path, path.range());
    }

    private Expr template() {
        Range start = tokens.next().range();
        List<Expr> parts = new ArrayList<>();
        while (!tokens.accept(TokenKind.TEMPLATE_END)) {
            if (tokens.accept(TokenKind.HOLE_START)) {
                parts.add(parser.expressions.expression());
                tokens.expect(TokenKind.HOLE_END);
            } else {
                Token text = tokens.expect(TokenKind.STRING);
                if (!text.text().isEmpty()) {
                    parts.add(new Expr.Literal(text.value(), text.range()));
                }
            }
        }
        return new Expr.Template(List.copyOf(parts), tokens.since(start));
    }

    private Expr.Closure closure() {
        tokens.mark(TokenRole.OPENS_PARAMS);
        Token opener = tokens.next();
        List<Expr.ClosureParam> params = switch (opener.kind()) {
            case OR -> List.of();
            case FN -> {
                tokens.expect(TokenKind.OPEN_PAREN);
                yield tokens.listUntil(TokenKind.CLOSE_PAREN, this::closureParam);
            }
            default -> tokens.listUntil(TokenKind.BAR, this::closureParam);
        };
        TypeExpr result = parser.types.after(TokenKind.ARROW);
        boolean isBlock = opener.kind() == TokenKind.FN
                || (tokens.at(TokenKind.OPEN_BRACE) && !parser.collections.atMapWithEntries());
        Expr body = isBlock ? parser.statements.block() : parser.expressions.trailing();
        return new Expr.Closure(params, result, body, tokens.since(opener.range()));
    }

    private Expr.ClosureParam closureParam() {
        return new Expr.ClosureParam(parser.patterns.single(), parser.types.after(TokenKind.COLON));
    }

    private Expr listen() {
        Range start = tokens.next().range();
        Expr subject = parser.expressions.beforeBlock();
        if (!(subject instanceof Expr.MethodCall call)) {
            throw tokens.fail(
                    subject.range(), "`listen` needs a call to an agent", "write `listen Agent.execute(prompt) { … }`");
        }
        List<Expr.Handler> handlers = parser.members.inBraces(this::handler);
        return new Expr.Listen(call, handlers, tokens.since(start));
    }

    private Expr.Handler handler() {
        Token messageType = tokens.expect(TokenKind.STRING);
        tokens.expect(TokenKind.FAT_ARROW);
        if (!tokens.at(TokenKind.BAR) && !tokens.at(TokenKind.OR)) {
            throw tokens.expected("a handler such as `|message| { … }`");
        }
        return new Expr.Handler(messageType.text(), closure(), tokens.since(messageType.range()));
    }
}
