package dev.concerto.compiler.syntax.parser;

import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.TypeExpr;
import dev.concerto.compiler.syntax.lexer.TokenKind;
import java.util.List;

/** Parses postfix operators: calls, fields, indexes, {@code .await} and {@code ?}. */
final class PostfixParser {
    private final Parser parser;
    private final TokenCursor tokens;

    PostfixParser(Parser parser, TokenCursor tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    Expr after(Expr operand) {
        return chain(operand, true);
    }

    Expr untilPropagation(Expr operand) {
        return chain(operand, false);
    }

    List<Expr.Argument> arguments() {
        tokens.expect(TokenKind.OPEN_PAREN);
        return tokens.listUntil(TokenKind.CLOSE_PAREN, this::argument);
    }

    private Expr chain(Expr operand, boolean propagates) {
        Expr result = operand;
        for (int links = 1; ; links++) {
            if (tokens.at(TokenKind.OPEN_PAREN) || (result instanceof Expr.Reference && atTypeArguments())) {
                result = new Expr.Call(result, typeArguments(), arguments(), tokens.since(operand.range()));
            } else if (tokens.accept(TokenKind.DOT)) {
                result = member(result);
            } else if (tokens.accept(TokenKind.OPEN_BRACKET)) {
                Expr index = parser.expressions.expression();
                tokens.expect(TokenKind.CLOSE_BRACKET);
                result = new Expr.Index(result, index, tokens.since(operand.range()));
            } else if (propagates && tokens.accept(TokenKind.QUESTION)) {
                result = new Expr.Propagate(result, tokens.since(operand.range()));
            } else if (propagates && atDoublePropagation()) {
                tokens.splitOff(TokenKind.QUESTION);
                result = new Expr.Propagate(
                        result, new Range(operand.range().start(), tokens.peek().start()));
            } else {
                return result;
            }
            parser.limits.link(links);
        }
    }

    /** Whether this {@code ??} is two {@code ?} operators: no space precedes it, and no expression follows it. */
    private boolean atDoublePropagation() {
        return tokens.at(TokenKind.COALESCE)
                && tokens.previous().end() == tokens.peek().start()
                && !tokens.kind(1).startsExpression();
    }

    private Expr member(Expr object) {
        if (tokens.at(TokenKind.AWAIT) && tokens.kind(1) != TokenKind.OPEN_PAREN) {
            tokens.mark(TokenRole.WORD);
            tokens.next();
            return new Expr.Await(object, tokens.since(object.range()));
        }
        if (tokens.at(TokenKind.NUMBER)) {
            return new Expr.Field(object, tokens.next().name(), tokens.since(object.range()));
        }
        if (tokens.at(TokenKind.LET) && tokens.startsLine()) {
            throw tokens.expected("a field or a method");
        }
        Name name = tokens.word("a field or a method");
        if (tokens.at(TokenKind.OPEN_PAREN) || atTypeArguments()) {
            return new Expr.MethodCall(object, name, typeArguments(), arguments(), tokens.since(object.range()));
        }
        return new Expr.Field(object, name, tokens.since(object.range()));
    }

    private boolean atTypeArguments() {
        if (tokens.at(TokenKind.PATH)) {
            return tokens.kind(1) == TokenKind.LESS;
        }
        TokenKind next = tokens.kind(tokens.pastBrackets(0));
        return tokens.at(TokenKind.LESS) && (next == TokenKind.OPEN_PAREN || next == TokenKind.PATH);
    }

    private List<TypeExpr> typeArguments() {
        tokens.accept(TokenKind.PATH);
        Range start = tokens.peek().range();
        List<TypeExpr> types = parser.types.arguments();
        if (tokens.at(TokenKind.PATH)) {
            throw tokens.fail(
                    tokens.since(start),
                    "type arguments cannot stand inside a path",
                    "give the variable a type instead: `let names: Set<String> = Set::new();`");
        }
        return types;
    }

    private Expr.Argument argument() {
        Name name = null;
        if (tokens.isLabelled(0)) {
            name = tokens.next().name();
            tokens.next();
        }
        return new Expr.Argument(name, parser.expressions.expression());
    }
}
