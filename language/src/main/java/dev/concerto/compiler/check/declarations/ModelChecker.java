package dev.concerto.compiler.check.declarations;

import dev.concerto.compiler.check.context.CheckerContext;
import dev.concerto.compiler.check.expressions.BodyChecker;
import dev.concerto.compiler.check.expressions.FunctionContext;
import dev.concerto.compiler.check.names.Scope;
import dev.concerto.compiler.check.names.StandardWords;
import dev.concerto.compiler.check.names.Symbol;
import dev.concerto.compiler.check.program.Term;
import dev.concerto.compiler.check.program.Terms;
import dev.concerto.compiler.check.types.Type;
import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.Item;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.ir.IrModule;
import dev.concerto.ir.Opcode;
import dev.concerto.text.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Checks a model's fields. Fields that are not compile-time constants are set at run time. */
public final class ModelChecker {
    private static final Map<String, Type> VALUES = Map.of(
            "base",
            Type.STRING,
            "model",
            Type.STRING,
            "system_prompt",
            Type.STRING,
            "reasoning_effort",
            Type.STRING,
            "temperature",
            Type.FLOAT,
            "top_p",
            Type.FLOAT,
            "timeout",
            Type.FLOAT,
            "max_tokens",
            Type.INT,
            "max_tool_rounds",
            Type.INT,
            "stop_sequences",
            Type.of("Array", Type.STRING));
    private static final List<String> OTHERS =
            List.of("provider", "tools", "memory", "knowledge", "retry_policy", "fallback");

    private final CheckerContext checker;
    private final Symbol.Service model;
    private final Scope scope;
    private final ObjectNode config = Json.object();
    private final List<Term> computed = new ArrayList<>();
    private String connection = "";
    private List<String> tools = List.of();
    private String memory = "";

    public ModelChecker(CheckerContext checker, Symbol.Service model) {
        this.checker = checker;
        this.model = model;
        this.scope = model.scope();
    }

    /** The type of {@code self.field} on a model; null if models have no such field. */
    public static @Nullable Type typeOf(String field) {
        return OTHERS.contains(field) ? Type.ANY : field.equals("model") ? null : VALUES.get(field);
    }

    void checkAtModuleLevel() {
        Term value = new BodyChecker(checker, scope, null, FunctionContext.plain(Type.ANY)).finish(this::check);
        if (!computed.isEmpty()) {
            new FunctionChecker(checker)
                    .addInitializer("$" + model.irName, scope, Terms.named(Opcode.STORE_GLOBAL, model.irName, value));
        }
    }

    /** Returns the term that evaluates to the model. Its fields may use the locals of {@code body}. */
    public Term check(BodyChecker body) {
        List<Item.Decorator> decorators = model.item.head().decorators();
        DecoratorChecker.allow(checker, scope, decorators, "a model", "retry", "timeout", "log", "cache", "fallback");
        Map<String, Item.Setting> seen = new HashMap<>();
        for (Item.Setting setting : model.item.settings()) {
            checker.declarer.addOnce(scope, seen, setting.name(), setting);
            setting(body, setting.name(), setting.value());
        }
        Item.Decorator fallback = DecoratorChecker.find(decorators, "fallback");
        if (fallback != null) {
            fallbacks(fallback.arguments().stream()
                    .flatMap(argument -> elements(argument.value()).stream())
                    .toList());
        }
        if (!seen.containsKey("provider")) {
            checker.report.error(
                    scope,
                    model.item.name().range(),
                    "the model `" + model.name() + "` needs a `provider`",
                    "add `provider: NAME`, the name of a connection in Concerto.toml");
        }
        checker.program.models.add(new IrModule.Model(
                model.irName,
                connection,
                config,
                tools,
                memory,
                DecoratorChecker.lower(checker, scope, decorators),
                List.of()));
        Term declared = Terms.global(model.irName);
        return computed.isEmpty()
                ? declared
                : Terms.apply(Opcode.CONFIGURE_MODEL, declared, Terms.counted(Opcode.BUILD_MAP, computed));
    }

    private void setting(BodyChecker body, Name name, Expr value) {
        switch (name.text()) {
            case "provider" -> provider(value);
            case "tools" ->
                tools = elements(value).stream()
                        .map(tool -> named(tool, "a tool", ModelChecker::isTool))
                        .toList();
            case "fallback" -> fallbacks(elements(value));
            case "memory" -> memory = store("memory", value, "a memory or a hashmap", Set.of("a memory", "a hashmap"));
            case "knowledge" -> config.put("knowledge", store("knowledge", value, "a ledger", Set.of("a ledger")));
            case "retry_policy" -> retryPolicy(value);
            default -> plain(body, name, value);
        }
    }

    private static boolean isTool(Symbol symbol) {
        return symbol instanceof Symbol.Service service
                ? service.isTool()
                : symbol instanceof Symbol.Builtin && StandardWords.isTool(symbol.name());
    }

    private static List<Expr> elements(Expr value) {
        return value instanceof Expr.ArrayOf array ? array.elements() : List.of(value);
    }

    private void fallbacks(List<Expr> models) {
        config.set(
                "fallback",
                Json.strings(models.stream()
                        .map(other ->
                                named(other, "a model", symbol -> symbol.kind().equals("a model")))
                        .toList()));
    }

    private void provider(Expr value) {
        connection = value instanceof Expr.Reference name
                ? name.path().toString()
                : value instanceof Expr.Literal(String text, Range _) ? text : "";
        if (connection.isEmpty()) {
            checker.report.error(scope, value.range(), "`provider` must be the name of a connection");
        } else if (!checker.program.connections.containsKey(connection)) {
            new ConnectionChecker(checker)
                    .reportMissing(
                            scope,
                            new Name(connection, value.range()),
                            "model `" + model.name() + "`",
                            "connections",
                            checker.program.connections.keySet());
        }
    }

    private String named(Expr value, String wanted, Predicate<Symbol> fits) {
        Symbol symbol = value instanceof Expr.Reference reference
                ? checker.nameResolver.resolve(scope, reference.path(), wanted.substring(2))
                : null;
        if (!(value instanceof Expr.Reference) || (symbol != null && !fits.test(symbol))) {
            checker.report.error(
                    scope,
                    value.range(),
                    "this must be the name of " + wanted + (symbol == null ? "" : ", not of " + symbol.kind()));
        }
        return symbol == null ? "" : symbol.irName;
    }

    /** A store's name, or {@code store.scope("prefix")}. */
    private String store(String field, Expr value, String wanted, Set<String> kinds) {
        if (value instanceof Expr.MethodCall call
                && call.name().text().equals("scope")
                && call.arguments().size() == 1) {
            JsonNode prefix =
                    checker.constants.of(scope, call.arguments().getFirst().value());
            if (prefix != null && prefix.isString()) {
                config.set(field + "_scope", prefix);
                return named(call.receiver(), wanted, symbol -> kinds.contains(symbol.kind()));
            }
        }
        return named(value, wanted, symbol -> kinds.contains(symbol.kind()));
    }

    private void retryPolicy(Expr value) {
        List<String> keys = List.of("max_attempts", "backoff", "delay_ms", "initial_delay_ms");
        if (!(checker.constants.of(scope, value) instanceof ObjectNode policy)) {
            checker.report.error(
                    scope,
                    value.range(),
                    "`retry_policy` must be a constant such as `{ max_attempts: 3, backoff: \"exponential\" }`");
            return;
        }
        policy.propertyNames().stream()
                .filter(key -> !keys.contains(key))
                .forEach(key -> checker.report.unknown(
                        scope, new Name(key, value.range()), "`retry_policy` has no key `" + key + "`", () -> keys));
        config.set("retry_policy", policy);
    }

    private void plain(BodyChecker body, Name name, Expr value) {
        Type type = VALUES.get(name.text());
        if (type == null) {
            checker.report.unknown(
                    scope,
                    name,
                    "a model has no field `" + name.text() + "`",
                    () -> Stream.concat(VALUES.keySet().stream(), OTHERS.stream())
                            .toList());
            return;
        }
        String key = name.text().equals("model") ? "base" : name.text();
        long readsBefore = body.locals.reads();
        Term term = body.expect(value, type);
        JsonNode constant = body.locals.reads() == readsBefore ? checker.constants.of(scope, value) : null;
        if (constant == null) {
            computed.add(Terms.text(key));
            computed.add(term);
        } else if (constant.isNumber()
                && (constant.numberValue().doubleValue() < 0
                        || (key.equals("temperature") && constant.numberValue().doubleValue() > 2))) {
            checker.report.error(
                    scope,
                    value.range(),
                    key.equals("temperature")
                            ? "`temperature` must be from 0 to 2"
                            : "`" + key + "` cannot be negative");
        } else {
            config.set(key, constant);
        }
    }
}
