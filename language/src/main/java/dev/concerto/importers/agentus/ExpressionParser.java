package dev.concerto.importers.agentus;

import dev.concerto.text.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Parses expressions. */
record ExpressionParser(Tokens tokens, Supplier<Stmt.Block> block) {
    /** The loosest first. */
    private static final List<List<String>> LEVELS = Stream.of("or", "and", "== !=", "< <= > >=", "+ - ++", "* / %")
            .map(level -> List.of(level.split(" ")))
            .toList();

    Expr expression() {
        return tokens.nested(() -> binary(0));
    }

    private Expr binary(int level) {
        if (level == LEVELS.size()) {
            return unary();
        }
        Expr left = binary(level + 1);
        while (LEVELS.get(level).stream().anyMatch(tokens.peek()::is)) {
            Token operator = tokens.take();
            tokens.skipLineEnds();
            left = new Expr.Operation(operator, List.of(left, binary(level + 1)));
        }
        return left;
    }

    private Expr unary() {
        if (tokens.accept("-") || tokens.accept("not") || tokens.accept("recv")) {
            return new Expr.Operation(tokens.last(), List.of(tokens.nested(this::unary)));
        }
        Expr value = primary();
        while (tokens.accept(".") || tokens.accept("[")) {
            if (tokens.last().is("[")) {
                value = new Expr.Index(tokens.last(), value, enclosed("]"));
            } else {
                Token name = tokens.name();
                value = tokens.accept("(")
                        ? new Expr.MethodCall(name, value, arguments())
                        : new Expr.Field(name, value);
            }
        }
        return value;
    }

    private Expr enclosed(String closer) {
        tokens.skipLineEnds();
        Expr inner = expression();
        tokens.expect(closer);
        return inner;
    }

    private List<Expr> arguments() {
        return tokens.list(")", this::expression);
    }

    private Expr primary() {
        Token token = tokens.take();
        return switch (token.kind()) {
            case NUMBER -> number(token);
            case STRING -> text(token);
            case PIECE -> template(token);
            case NAME -> tokens.accept("(") ? new Expr.Call(token, arguments()) : new Expr.Variable(token);
            default -> introducedBy(token);
        };
    }

    private Expr introducedBy(Token token) {
        return switch (token.text()) {
            case "true", "false" -> new Expr.Literal(token, Json.NODES.booleanNode(token.is("true")));
            case "none" -> new Expr.Literal(token, Json.NODES.nullNode());
            case "self" -> new Expr.Variable(token);
            case "(" -> enclosed(")");
            case "[" -> new Expr.ListOf(token, tokens.list("]", this::expression));
            case "{" -> new Expr.MapOf(token, tokens.list("}", this::entry));
            case "retry" -> new Expr.Retry(token, expression(), block.get());
            case "exec" -> {
                tokens.expect("{");
                yield new Expr.Operation(token, List.of(enclosed("}")));
            }
            default -> throw tokens.refuse(token, "expected an expression, but found " + token.describe());
        };
    }

    private List<Expr> entry() {
        Expr key = enclosed(":");
        tokens.skipLineEnds();
        return List.of(key, expression());
    }

    private Expr number(Token token) {
        double value = Double.parseDouble(token.text());
        if (Double.isInfinite(value)) {
            throw tokens.refuse(token, "the number is too large");
        }
        return new Expr.Literal(token, Json.NODES.numberNode(value));
    }

    private static Expr text(Token token) {
        return new Expr.Literal(token, Json.NODES.stringNode(token.text()));
    }

    private Expr template(Token first) {
        List<Expr> parts = new ArrayList<>(List.of(text(first)));
        while (tokens.last().kind() == Token.Kind.PIECE) {
            parts.add(expression());
            tokens.expect(Token.Kind.REJOIN, "the `}` that ends the interpolation");
            parts.add(text(tokens.take()));
        }
        return new Expr.Template(first, parts);
    }
}
