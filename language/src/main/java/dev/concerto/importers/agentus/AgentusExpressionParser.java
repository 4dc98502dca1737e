package dev.concerto.importers.agentus;

import dev.concerto.text.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Parses expressions. */
record AgentusExpressionParser(AgentusTokenCursor tokens, Supplier<AgentusStmt.Block> block) {
    /** The binary operators by precedence, lowest first. */
    private static final List<List<String>> LEVELS = Stream.of("or", "and", "== !=", "< <= > >=", "+ - ++", "* / %")
            .map(level -> List.of(level.split(" ")))
            .toList();

    AgentusExpr expression() {
        return tokens.nested(() -> binary(0));
    }

    private AgentusExpr binary(int level) {
        if (level == LEVELS.size()) {
            return unary();
        }
        AgentusExpr left = binary(level + 1);
        while (LEVELS.get(level).stream().anyMatch(tokens.peek()::is)) {
            AgentusToken operator = tokens.take();
            tokens.skipLineEnds();
            left = new AgentusExpr.Operation(operator, List.of(left, binary(level + 1)));
        }
        return left;
    }

    private AgentusExpr unary() {
        if (tokens.accept("-") || tokens.accept("not") || tokens.accept("recv")) {
            return new AgentusExpr.Operation(tokens.last(), List.of(tokens.nested(this::unary)));
        }
        AgentusExpr value = primary();
        while (tokens.accept(".") || tokens.accept("[")) {
            if (tokens.last().is("[")) {
                value = new AgentusExpr.Index(tokens.last(), value, enclosed("]"));
            } else {
                AgentusToken name = tokens.name();
                value = tokens.accept("(")
                        ? new AgentusExpr.MethodCall(name, value, arguments())
                        : new AgentusExpr.Field(name, value);
            }
        }
        return value;
    }

    private AgentusExpr enclosed(String closer) {
        tokens.skipLineEnds();
        AgentusExpr inner = expression();
        tokens.expect(closer);
        return inner;
    }

    private List<AgentusExpr> arguments() {
        return tokens.list(")", this::expression);
    }

    private AgentusExpr primary() {
        AgentusToken token = tokens.take();
        return switch (token.kind()) {
            case NUMBER -> number(token);
            case STRING -> text(token);
            case PIECE -> template(token);
            case NAME ->
                tokens.accept("(") ? new AgentusExpr.Call(token, arguments()) : new AgentusExpr.Variable(token);
            default -> introducedBy(token);
        };
    }

    private AgentusExpr introducedBy(AgentusToken token) {
        return switch (token.text()) {
            case "true", "false" -> new AgentusExpr.Literal(token, Json.NODES.booleanNode(token.is("true")));
            case "none" -> new AgentusExpr.Literal(token, Json.NODES.nullNode());
            case "self" -> new AgentusExpr.Variable(token);
            case "(" -> enclosed(")");
            case "[" -> new AgentusExpr.ListOf(token, tokens.list("]", this::expression));
            case "{" -> new AgentusExpr.MapOf(token, tokens.list("}", this::entry));
            case "retry" -> new AgentusExpr.Retry(token, expression(), block.get());
            case "exec" -> {
                tokens.expect("{");
                yield new AgentusExpr.Operation(token, List.of(enclosed("}")));
            }
            default -> throw tokens.refuse(token, "expected an expression, but found " + token.describe());
        };
    }

    private List<AgentusExpr> entry() {
        AgentusExpr key = enclosed(":");
        tokens.skipLineEnds();
        return List.of(key, expression());
    }

    private AgentusExpr number(AgentusToken token) {
        double value = Double.parseDouble(token.text());
        if (Double.isInfinite(value)) {
            throw tokens.refuse(token, "the number is too large");
        }
        return new AgentusExpr.Literal(token, Json.NODES.numberNode(value));
    }

    private static AgentusExpr text(AgentusToken token) {
        return new AgentusExpr.Literal(token, Json.NODES.stringNode(token.text()));
    }

    private AgentusExpr template(AgentusToken first) {
        List<AgentusExpr> parts = new ArrayList<>(List.of(text(first)));
        while (tokens.last().kind() == AgentusToken.Kind.PIECE) {
            parts.add(expression());
            tokens.expect(AgentusToken.Kind.REJOIN, "the `}` that ends the interpolation");
            parts.add(text(tokens.take()));
        }
        return new AgentusExpr.Template(first, parts);
    }
}
