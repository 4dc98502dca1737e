package dev.concerto.compiler.check.declarations;

import static java.util.stream.Collectors.joining;

import dev.concerto.compiler.check.context.CheckerContext;
import dev.concerto.compiler.check.names.Scope;
import dev.concerto.compiler.check.names.StandardWords;
import dev.concerto.compiler.check.names.Symbol;
import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.NamePath;
import dev.concerto.text.Json;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Evaluates constant expressions to JSON at compile time: settings, defaults and decorator arguments. */
public final class ConstantEvaluator {
    private static final int MAX_TEXT = 1 << 24;

    private final CheckerContext checker;
    private final Set<String> names = new HashSet<>();
    private final Map<Symbol, Optional<JsonNode>> known = new HashMap<>();

    public ConstantEvaluator(CheckerContext checker) {
        this.checker = checker;
    }

    /** Records a constant's IR name, so that an assignment to it can be recognized. */
    public void noteName(String irName) {
        names.add(irName);
    }

    public boolean isName(String irName) {
        return names.contains(irName);
    }

    public static JsonNode of(Expr.Literal literal) {
        return switch (literal.value()) {
            case Long number -> Json.NODES.numberNode(number);
            case Double number -> Json.NODES.numberNode(number);
            case String text -> Json.NODES.stringNode(text);
            case Boolean flag -> Json.NODES.booleanNode(flag);
            case null, default -> Json.NODES.nullNode();
        };
    }

    /** Null if the expression is not a compile-time constant. */
    public @Nullable JsonNode of(Scope scope, Expr expr) {
        return switch (expr) {
            case Expr.Literal literal -> of(literal);
            case Expr.Group group -> of(scope, group.inner());
            case Expr.Negate negate ->
                arithmetic(Expr.Operator.MULTIPLY, of(scope, negate.operand()), Json.NODES.numberNode(-1L));
            case Expr.Binary binary ->
                arithmetic(binary.operator(), of(scope, binary.left()), of(scope, binary.right()));
            case Expr.Template template -> template(all(scope, template.parts()));
            case Expr.ArrayOf array -> all(scope, array.elements());
            case Expr.TupleOf tuple -> all(scope, tuple.elements());
            case Expr.MapOf map -> object(scope, map);
            case Expr.Reference reference -> named(scope, reference.path());
            case Expr.Call call
            when call.callee() instanceof Expr.Reference callee
                    && callee.path().toString().equals("Some")
                    && call.arguments().size() == 1 ->
                of(scope, call.arguments().getFirst().value());
            default -> null;
        };
    }

    private @Nullable JsonNode named(Scope scope, NamePath path) {
        Symbol symbol = path.isSimple()
                ? checker.nameResolver.lookUp(scope, path.last().text(), false)
                : checker.nameResolver.resolve(scope, path, "name");
        if (symbol != null) {
            checker.indexRecorder.symbol(scope, path.last(), symbol);
        }
        if (symbol instanceof Symbol.Constant constant) {
            if (known.putIfAbsent(constant, Optional.empty()) == null) {
                known.put(constant, Optional.ofNullable(of(constant.scope(), constant.item.value())));
            }
            return known.getOrDefault(constant, Optional.empty()).orElse(null);
        }
        if (symbol instanceof Symbol.Variant variant && variant.item.fields().isEmpty()) {
            return Json.object().put("variant", variant.name()).putNull("data");
        }
        return symbol instanceof Symbol.Builtin && symbol.name().equals(StandardWords.NONE)
                ? Json.NODES.nullNode()
                : null;
    }

    private @Nullable ArrayNode all(Scope scope, List<Expr> parts) {
        ArrayNode values = Json.array();
        for (Expr part : parts) {
            JsonNode value = of(scope, part);
            if (value == null) {
                return null;
            }
            values.add(value);
        }
        return values;
    }

    private @Nullable JsonNode object(Scope scope, Expr.MapOf map) {
        ObjectNode object = Json.object();
        for (Expr.Entry entry : map.entries()) {
            JsonNode key = of(scope, entry.key());
            JsonNode value = of(scope, entry.value());
            String name = key != null && key.isString()
                    ? key.stringValue()
                    : key == null && entry.key() instanceof Expr.Reference word
                            ? word.path().toString()
                            : null;
            if (name == null || value == null) {
                return null;
            }
            object.set(name, value);
        }
        return object;
    }

    /**
     * Folds an interpolated string unless a part is a Float: an Int constant may stand for a Float, which prints
     * differently.
     */
    private static @Nullable JsonNode template(@Nullable ArrayNode parts) {
        if (parts == null
                || !parts.valueStream()
                        .allMatch(part -> part.isString() || part.isIntegralNumber() || part.isBoolean())) {
            return null;
        }
        String text = parts.valueStream()
                .map(part -> part.isString() ? part.stringValue() : Json.write(part))
                .collect(joining());
        return text.length() > MAX_TEXT ? null : Json.NODES.stringNode(text);
    }

    private static @Nullable JsonNode arithmetic(
            Expr.Operator operator, @Nullable JsonNode left, @Nullable JsonNode right) {
        if (left == null || right == null) {
            return null;
        }
        if (operator == Expr.Operator.ADD && left.isString()) {
            return template(Json.array().add(left).add(right));
        }
        if (!left.isNumber() || !right.isNumber()) {
            return null;
        }
        boolean ints = left.isIntegralNumber() && right.isIntegralNumber();
        double a = left.numberValue().doubleValue();
        double b = right.numberValue().doubleValue();
        return switch (operator) {
            case ADD ->
                ints ? Json.NODES.numberNode(left.longValue() + right.longValue()) : Json.NODES.numberNode(a + b);
            case SUBTRACT ->
                ints ? Json.NODES.numberNode(left.longValue() - right.longValue()) : Json.NODES.numberNode(a - b);
            case MULTIPLY ->
                ints ? Json.NODES.numberNode(left.longValue() * right.longValue()) : Json.NODES.numberNode(a * b);
            default -> null;
        };
    }
}
