package dev.concerto.compiler.check.declarations;

import dev.concerto.compiler.check.context.CheckerContext;
import dev.concerto.compiler.check.names.Scope;
import dev.concerto.compiler.check.names.Symbol;
import dev.concerto.compiler.check.types.IrTypeMapper;
import dev.concerto.compiler.check.types.Type;
import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.Item;
import dev.concerto.ir.IrModule;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Checks the declarations of hashmaps, ledgers and memories. */
public record StoreChecker(CheckerContext checker) {

    private static String typeName(Item.Store store) {
        return switch (store.kind()) {
            case HASHMAP -> "HashMap";
            case LEDGER -> "Ledger";
            case MEMORY -> "Memory";
        };
    }

    public Type typeOf(Scope scope, Item.Store store) {
        Type written = checker.types.resolve(scope, store.type());
        boolean isHashmap = store.kind() == Item.StoreKind.HASHMAP;
        if (!written.isOpen() && !written.is(typeName(store)) && !(isHashmap && written.is("Map"))) {
            checker.report.error(
                    scope,
                    store.type().range(),
                    "the type of `" + store.name().text() + "` must be `" + typeName(store)
                            + (isHashmap ? "<K, V>" : "") + "`, not " + written.shown());
        }
        return isHashmap ? Type.of("HashMap", written.part(0), written.part(1)) : Type.of(typeName(store));
    }

    void check(Symbol.Shared symbol, Item.Store store) {
        Scope scope = symbol.scope();
        Type type = checker.signatures.of(symbol);
        DecoratorChecker.allow(checker, scope, store.head().decorators(), symbol.kind());
        Expr value = store.value();
        String persistence = "";
        if (store.kind() == Item.StoreKind.HASHMAP
                && value instanceof Expr.MethodCall call
                && call.name().text().equals("with_persistence")) {
            JsonNode path = onlyArgument(scope, call.arguments());
            if (path == null || !path.isString() || path.stringValue().isBlank()) {
                checker.report.error(
                        scope, call.range(), "`with_persistence` takes one constant string, the path of a file");
            } else {
                persistence = path.stringValue();
                requireData(scope, call, type);
            }
            value = call.receiver();
        }
        int mostArguments = store.kind() == Item.StoreKind.MEMORY ? 1 : 0;
        if (!(value instanceof Expr.Call call
                && call.callee() instanceof Expr.Reference callee
                && callee.path().last().text().equals("new")
                && call.arguments().size() <= mostArguments)) {
            checker.report.error(
                    scope, value.range(), symbol.kind() + " starts empty: write `" + typeName(store) + "::new()`");
            return;
        }
        switch (store.kind()) {
            case HASHMAP ->
                checker.program.hashmaps.add(new IrModule.Hashmap(
                        symbol.irName,
                        checker.irTypes.forJson(type.part(0)),
                        checker.irTypes.forJson(type.part(1)),
                        persistence));
            case LEDGER -> checker.program.ledgers.add(symbol.irName);
            case MEMORY -> checker.program.memories.add(new IrModule.Memory(symbol.irName, limit(scope, call)));
        }
    }

    private void requireData(Scope scope, Expr.MethodCall call, Type type) {
        for (Type part : List.of(type.part(0), type.part(1))) {
            if (!IrTypeMapper.isData(part)) {
                checker.report.error(
                        scope, call.name().range(), "a persistent hashmap holds data, and cannot hold " + part.shown());
            }
        }
    }

    private @Nullable JsonNode onlyArgument(Scope scope, List<Expr.Argument> arguments) {
        return arguments.size() == 1
                ? checker.constants.of(scope, arguments.getFirst().value())
                : null;
    }

    private int limit(Scope scope, Expr.Call constructor) {
        JsonNode limit = onlyArgument(scope, constructor.arguments());
        if (limit != null && limit.isIntegralNumber() && limit.longValue() >= 0) {
            return (int) Math.min(limit.longValue(), Integer.MAX_VALUE);
        }
        if (!constructor.arguments().isEmpty()) {
            checker.report.error(
                    scope, constructor.range(), "a memory's limit must be a constant Int that is not negative");
        }
        return Integer.MAX_VALUE;
    }
}
