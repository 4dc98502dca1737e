package dev.concerto.compiler.check.declarations;

import static java.util.Objects.requireNonNull;

import dev.concerto.compiler.check.context.CheckerContext;
import dev.concerto.compiler.check.names.Scope;
import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.Item;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.ir.IrModule;
import dev.concerto.text.Json;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Checks that each decorator is allowed on its item and has valid arguments. */
public final class DecoratorChecker {
    /** For each decorator that the runtime reads, its named arguments and whether each is numeric. */
    private static final Map<String, Map<String, Boolean>> ARGUMENTS = Map.of(
            "retry", Map.of("max", true, "max_attempts", true, "delay_ms", true, "backoff", false),
            "timeout", Map.of("seconds", true, "ms", true),
            "log", Map.of("channel", false),
            "cache", Map.of("ttl_seconds", true));

    private static final List<String> BACKOFFS = List.of("none", "linear", "exponential");

    private DecoratorChecker() {}

    public static Item.@Nullable Decorator find(List<Item.Decorator> decorators, String name) {
        return decorators.stream()
                .filter(decorator -> decorator.name().text().equals(name))
                .findFirst()
                .orElse(null);
    }

    static void allow(
            CheckerContext checker, Scope scope, List<Item.Decorator> decorators, String item, String... allowed) {
        for (Item.Decorator decorator : decorators) {
            if (!List.of(allowed).contains(decorator.name().text())) {
                checker.report.unknown(
                        scope,
                        decorator.name(),
                        "`@" + decorator.name().text() + "` does not apply to " + item,
                        () -> List.of(allowed));
            }
        }
    }

    /** A positional argument that must be a string. */
    public static String text(CheckerContext checker, Scope scope, Item.Decorator decorator, int index) {
        JsonNode value = index < decorator.arguments().size()
                ? checker.constants.of(scope, decorator.arguments().get(index).value())
                : null;
        if (value == null || !value.isString()) {
            checker.report.error(
                    scope,
                    decorator.range(),
                    "`@" + decorator.name().text() + "` needs a constant string as its "
                            + (index == 0 ? "first" : "second") + " argument");
            return "";
        }
        return value.stringValue();
    }

    /** The decorators that the runtime reads, with their arguments as JSON. */
    static List<IrModule.Decorator> lower(CheckerContext checker, Scope scope, List<Item.Decorator> decorators) {
        return decorators.stream()
                .filter(decorator -> ARGUMENTS.containsKey(decorator.name().text()))
                .map(decorator -> lower(checker, scope, decorator))
                .toList();
    }

    private static IrModule.Decorator lower(CheckerContext checker, Scope scope, Item.Decorator decorator) {
        String name = decorator.name().text();
        Map<String, Boolean> known = requireNonNull(ARGUMENTS.get(name));
        ObjectNode arguments = Json.object();
        for (Expr.Argument argument : decorator.arguments()) {
            Name given = argument.name();
            String key = given != null
                    ? given.text()
                    : Map.of("retry", "max", "timeout", "seconds", "log", "channel")
                            .getOrDefault(name, "ttl_seconds");
            JsonNode value = checker.constants.of(scope, argument.value());
            Boolean isNumber = known.get(key);
            if (isNumber == null) {
                checker.report.unknown(
                        scope, requireNonNull(given), "`@" + name + "` has no argument `" + key + "`", known::keySet);
            } else if (value == null
                    || (isNumber ? !value.isNumber() || value.numberValue().doubleValue() < 0 : !value.isString())) {
                checker.report.error(
                        scope,
                        argument.value().range(),
                        "`" + key + "` must be a constant " + (isNumber ? "number that is not negative" : "string"));
            } else if (key.equals("backoff") && !BACKOFFS.contains(value.stringValue())) {
                checker.report.unknown(
                        scope,
                        new Name(value.stringValue(), argument.value().range()),
                        "`backoff` must be \"none\", \"linear\" or \"exponential\"",
                        () -> BACKOFFS);
            } else {
                arguments.set(key, value);
            }
        }
        return new IrModule.Decorator(name, arguments);
    }
}
