package dev.concerto.compiler.check.types;

import static java.util.Objects.requireNonNullElse;

import dev.concerto.compiler.check.context.CheckerContext;
import dev.concerto.compiler.check.declarations.FunctionChecker;
import dev.concerto.compiler.check.declarations.TraitChecker;
import dev.concerto.compiler.check.names.Scope;
import dev.concerto.compiler.check.names.Symbol;
import dev.concerto.compiler.syntax.Item;
import dev.concerto.compiler.syntax.NamePath;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.TypeExpr;
import dev.concerto.text.TypeRef;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The methods and the traits of each type. */
public final class ImplementationTable {
    /** The methods and traits of one type. */
    private static final class Table {
        final Map<String, List<Symbol.Function>> methods = new LinkedHashMap<>();
        final Set<Symbol.Data> traits = new LinkedHashSet<>();
    }

    private final CheckerContext checker;

    /** By the type's symbol, or by its name if it is built in. */
    private final Map<Object, Table> tables = new HashMap<>();

    public ImplementationTable(CheckerContext checker) {
        this.checker = checker;
    }

    private Table tableOf(Type type) {
        return tables.computeIfAbsent(requireNonNullElse(type.declaration(), type.builtin()), _ -> new Table());
    }

    private Collection<Symbol.Data> traitsOf(Type type) {
        if (type.resolved() instanceof Type.Parameter parameter) {
            return parameter.bounds;
        }
        return type.declaration() instanceof Symbol.Data trait && trait.isTrait()
                ? List.of(trait)
                : tableOf(type).traits;
    }

    public boolean has(Type type, Symbol.Data trait) {
        return type.isOpen() || traitsOf(type).contains(trait);
    }

    /** All overloads of a method. Only {@code from} can have more than one. */
    public List<Symbol.Function> all(Type type, String name) {
        return tableOf(type).methods.getOrDefault(name, List.of());
    }

    public Symbol.@Nullable Function find(Type type, String name) {
        List<Symbol.Function> own = all(type, name);
        if (!own.isEmpty()) {
            return own.getFirst();
        }
        for (Symbol.Data trait : traitsOf(type)) {
            if (trait.traitMethods.containsKey(name)) {
                return trait.traitMethods.get(name);
            }
        }
        return null;
    }

    public List<String> namesFor(Type type) {
        return Stream.concat(
                        tableOf(type).methods.keySet().stream(),
                        traitsOf(type).stream().flatMap(trait -> trait.traitMethods.keySet().stream()))
                .toList();
    }

    /** Whether a {@code From} implementation converts {@code error} to {@code target}. */
    public boolean converts(Type error, Type target) {
        return all(target, "from").stream()
                .map(checker.signatures::of)
                .anyMatch(from -> from.params().size() == 1
                        && checker.unifier.fits(error, from.asType().part(0)));
    }

    public void declareTrait(Symbol.Data trait, Item.Trait item) {
        Type.Parameter self = new Type.Parameter("Self");
        self.bounds.add(trait);
        checker.types.name(trait.scope(), "Self", self);
        List<Type.Parameter> parameters =
                Stream.concat(Stream.of(self), trait.parameters.stream()).toList();
        for (Item.Function method : item.methods()) {
            Symbol.Function symbol = new Symbol.Function(method, trait.scope(), true, self, parameters);
            symbol.trait = trait;
            checker.declarer.addOnce(trait.scope(), trait.traitMethods, method.name(), symbol);
        }
    }

    public void declareOwn(Symbol.Service service) {
        Scope scope = new Scope(service.scope());
        checker.types.name(scope, "Self", service.type());
        for (Item.Function method : service.item.methods()) {
            boolean isPublic = method.head().isPublic() || service.role == Item.ObjectKind.MCP;
            Symbol.Function symbol = new Symbol.Function(method, scope, isPublic, service.type(), List.of());
            service.methods.put(symbol.name(), symbol);
            add(service.type(), symbol, "", false);
        }
    }

    public void declareTraits(Symbol.Service service) {
        for (NamePath path : service.item.traits()) {
            Symbol.Data trait = checker.types.trait(service.scope(), path);
            if (trait != null) {
                implement(service.scope(), path.range(), service.type(), trait, List.of(), service.methods);
            }
        }
    }

    public void declare(Scope outer, Item.Impl impl) {
        Scope scope = new Scope(outer);
        List<Type.Parameter> parameters = checker.types.declare(scope, impl.typeParams(), Runnable::run);
        Type target = checker.types.resolve(scope, impl.target());
        if (target.isOpen()
                || !(target instanceof Type.Named)
                || (target.declaration() instanceof Symbol.Data data && data.isTrait())) {
            if (!(impl.target() instanceof TypeExpr.Named named
                    && target.isOpen()
                    && !named.path().toString().equals("Any"))) {
                checker.report.error(
                        scope, impl.target().range(), "methods cannot be implemented for " + target.shown());
            }
            return;
        }
        checker.types.name(scope, "Self", target);
        TypeExpr.Named named = impl.trait();
        Symbol.Data trait = named == null ? null : checker.types.trait(scope, named.path());
        List<Type> traitArguments = named == null ? List.of() : checker.types.resolveAll(scope, named.arguments());
        boolean isFrom =
                named != null && trait == null && named.path().last().text().equals("From");
        Map<String, Symbol.Function> methods = new LinkedHashMap<>();
        for (Item.Function method : impl.methods()) {
            Symbol.Function symbol = new Symbol.Function(
                    method, scope, named != null || method.head().isPublic(), target, parameters);
            methods.put(symbol.name(), symbol);
            String traitName = named == null
                    ? ""
                    : named.path().last().text()
                            + (isFrom
                                    ? "<"
                                            + tableOf(target)
                                                    .methods
                                                    .getOrDefault("from", List.of())
                                                    .size() + ">"
                                    : "");
            add(target, symbol, traitName, isFrom);
            checker.pending.add(() -> checker.program.functions.add(new FunctionChecker(checker).check(symbol, "")));
        }
        if (named != null && trait != null) {
            implement(scope, named.range(), target, trait, traitArguments, methods);
            methods.values().stream()
                    .filter(method -> !trait.traitMethods.containsKey(method.name()))
                    .forEach(method -> checker.report.unknown(
                            scope,
                            method.item.name(),
                            "`" + method.name() + "` is not a method of the trait `" + trait.name() + "`",
                            trait.traitMethods::keySet));
        }
    }

    /** The name under which the runtime looks for a type's methods. */
    public static String irNameOf(Type type) {
        Symbol declaration = type.declaration();
        return declaration != null ? declaration.irName : type.is(TypeRef.TUPLE) ? "Array" : type.builtin();
    }

    private void add(Type type, Symbol.Function method, String trait, boolean overloads) {
        List<Symbol.Function> sameName = tableOf(type).methods.computeIfAbsent(method.name(), _ -> new ArrayList<>());
        if (!sameName.isEmpty() && !overloads) {
            checker.report.error(
                    method.scope(),
                    method.item.name().range(),
                    type.shown() + " has a method `" + method.name() + "` already");
        }
        sameName.add(method);
        checker.indexRecorder.declared(method.scope(), method.item.name(), method);
        method.irName =
                checker.declarer.claim(irNameOf(type) + "::" + (trait.isEmpty() ? "" : trait + "::") + method.name());
    }

    private void implement(
            Scope scope,
            Range range,
            Type type,
            Symbol.Data trait,
            List<Type> arguments,
            Map<String, Symbol.Function> methods) {
        if (!tableOf(type).traits.add(trait)) {
            checker.report.error(scope, range, type.shown() + " implements `" + trait.name() + "` twice");
            return;
        }
        checker.pending.add(
                () -> new TraitChecker(checker).checkImplementation(scope, range, type, trait, arguments, methods));
    }
}
