package dev.concerto.compiler.check.types;

import static java.util.Objects.requireNonNull;

import dev.concerto.compiler.check.context.CheckerContext;
import dev.concerto.compiler.check.names.Lazy;
import dev.concerto.compiler.check.names.Scope;
import dev.concerto.compiler.check.names.StandardWords;
import dev.concerto.compiler.check.names.Symbol;
import dev.concerto.compiler.syntax.Item;
import dev.concerto.compiler.syntax.NamePath;
import dev.concerto.compiler.syntax.TypeExpr;
import dev.concerto.library.Library;
import dev.concerto.text.Numbers;
import dev.concerto.text.TypeRef;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Resolves type expressions to types. */
public record TypeResolver(CheckerContext checker) {

    /**
     * Declares type parameters. Resolving their bounds is deferred through {@code later}, until the traits are
     * declared.
     */
    public List<Type.Parameter> declare(Scope scope, List<Item.TypeParam> declared, Consumer<Runnable> later) {
        List<Type.Parameter> parameters = new ArrayList<>();
        for (Item.TypeParam syntax : declared) {
            Type.Parameter parameter = new Type.Parameter(syntax.name().text());
            parameters.add(parameter);
            name(scope, parameter.name, parameter);
            checker.indexRecorder.declared(scope, syntax.name(), requireNonNull(scope.items.get(parameter.name)));
            later.accept(() -> syntax.bounds().stream()
                    .map(bound -> trait(scope, bound))
                    .filter(Objects::nonNull)
                    .forEach(parameter.bounds::add));
        }
        return parameters;
    }

    public void name(Scope scope, String name, Type type) {
        scope.items.put(
                name, new Symbol.TypeName(name, scope, true, List.of(), new Lazy<>(() -> type, () -> type), ""));
    }

    /** Null for a trait that every type implements implicitly, and after an error. */
    Symbol.@Nullable Data trait(Scope scope, NamePath path) {
        Symbol symbol = checker.nameResolver.resolve(scope, path, "trait");
        if (symbol instanceof Symbol.Data trait && trait.isTrait()) {
            return trait;
        }
        if (symbol != null
                && !(symbol instanceof Symbol.Builtin
                        && (StandardWords.TRAITS.contains(symbol.name())
                                || symbol.name().equals(Library.ERROR)))) {
            checker.report.error(scope, path.range(), "`" + path + "` is " + symbol.kind() + ", not a trait");
        }
        return null;
    }

    public Type resolve(Scope scope, TypeExpr type) {
        return switch (type) {
            case TypeExpr.Choice choice ->
                new Type.Choice(choice.values().stream().distinct().toList());
            case TypeExpr.Tuple tuple -> Type.tuple(resolveAll(scope, tuple.elements()));
            case TypeExpr.Function function ->
                Type.function(resolveAll(scope, function.params()), resolveOr(scope, function.result(), Type.NIL));
            case TypeExpr.Named named -> named(scope, named);
        };
    }

    public Type resolveOr(Scope scope, @Nullable TypeExpr type, Type whenAbsent) {
        return type == null ? whenAbsent : resolve(scope, type);
    }

    List<Type> resolveAll(Scope scope, List<TypeExpr> types) {
        return types.stream().map(type -> resolve(scope, type)).toList();
    }

    private Type named(Scope scope, TypeExpr.Named named) {
        if (named.path().toString().equals("_")) {
            return new Type.Unknown();
        }
        List<Type> given = resolveAll(scope, named.arguments());
        return switch (checker.nameResolver.resolve(scope, named.path(), "type")) {
            case null -> Type.ANY;
            case Symbol.Data data -> data.with(arguments(scope, named, given, data.parameters.size()));
            case Symbol.Service service -> service.type();
            case Symbol.TypeName alias -> {
                List<Type> arguments = arguments(scope, named, given, alias.parameters.size());
                yield alias.type
                        .get()
                        .substitute(IntStream.range(0, arguments.size())
                                .boxed()
                                .collect(Collectors.toMap(alias.parameters::get, arguments::get)));
            }
            case Symbol.Builtin builtin when builtin.name().equals(TypeRef.TUPLE) -> Type.tuple(given);
            case Symbol.Builtin builtin
            when StandardWords.isType(builtin.name()) || StandardWords.isTool(builtin.name()) ->
                builtin(scope, named, builtin.name(), given);
            case Symbol other -> {
                checker.report.error(
                        scope, named.path().range(), "`" + named.path() + "` is " + other.kind() + ", not a type");
                yield Type.ANY;
            }
        };
    }

    private Type builtin(Scope scope, TypeExpr.Named named, String written, List<Type> given) {
        String name = StandardWords.TYPE_SYNONYMS.getOrDefault(written, written);
        if (name.equals("Result") && given.size() == 1) {
            return Type.of(name, given.getFirst(), Type.ANY);
        }
        Type type =
                new Type.Named(name, arguments(scope, named, given, StandardWords.TYPES.getOrDefault(name, 0)), null);
        // In the older syntax, `AgentRef` is also the type of a model.
        return written.equals("AgentRef") ? Type.ANY : type;
    }

    /** Omitted type arguments default to Any. */
    private List<Type> arguments(Scope scope, TypeExpr.Named named, List<Type> given, int wanted) {
        if (given.size() == wanted) {
            return given;
        }
        if (!given.isEmpty()) {
            checker.report.error(
                    scope,
                    named.range(),
                    "`" + named.path() + "` takes " + Numbers.counted(wanted, "type argument") + ", not "
                            + given.size());
        }
        return Collections.nCopies(wanted, Type.ANY);
    }
}
