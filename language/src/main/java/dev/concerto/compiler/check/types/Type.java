package dev.concerto.compiler.check.types;

import dev.concerto.compiler.check.names.Symbol;
import dev.concerto.library.Library;
import dev.concerto.text.Excerpts;
import dev.concerto.text.Json;
import dev.concerto.text.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A static type. */
public sealed interface Type {
    /**
     * Compatible with every type in both directions. An expression with an error also has this type, to avoid cascading
     * errors.
     */
    Type ANY = of("Any");

    /** The bottom type, of expressions that never yield a value, such as {@code return}. */
    Type NEVER = of("Never");

    Type NIL = of("Nil");
    Type BOOL = of("Bool");
    Type INT = of("Int");
    Type FLOAT = of("Float");
    Type STRING = of("String");
    Type RANGE = of("Range");
    Type ERROR = of(Library.ERROR);

    /**
     * A built-in or declared type, including a model's or a tool's. A function type has its result as the last
     * argument.
     */
    record Named(
            String name, List<Type> arguments, @Nullable Symbol symbol) implements Type {}

    /** A union of string literals. */
    record Choice(List<String> values) implements Type {}

    /** A type parameter, seen from inside its declaration. */
    final class Parameter implements Type {
        public final String name;
        public final List<Symbol.Data> bounds = new ArrayList<>();

        Parameter(String name) {
            this.name = name;
        }
    }

    /** An inference variable. */
    final class Unknown implements Type {
        @Nullable
        Type found;
    }

    static Type of(String builtin, Type... arguments) {
        return new Named(builtin, List.of(arguments), null);
    }

    static Type tuple(List<Type> elements) {
        return elements.isEmpty() ? NIL : new Named(TypeRef.TUPLE, elements, null);
    }

    static Type function(List<Type> params, Type result) {
        return new Named(
                TypeRef.FUNCTION,
                Stream.concat(params.stream(), Stream.of(result)).toList(),
                null);
    }

    default Type resolved() {
        Type type = this;
        while (type instanceof Unknown unknown && unknown.found != null) {
            type = unknown.found;
        }
        return type;
    }

    /** The name of a built-in type; empty for any other. */
    default String builtin() {

        Type type = resolved();
        if (type instanceof Named named) {
            return named.symbol() instanceof Symbol.Data ? "" : named.name();
        }
        return type instanceof Choice ? "String" : "";
    }

    default boolean is(String builtin) {
        return builtin().equals(builtin);
    }

    /** Whether the type is statically unknown, so that no use of it can be reported as an error. */
    default boolean isOpen() {
        return resolved() instanceof Unknown || is("Any") || is("Never");
    }

    default boolean isNumber() {
        return is("Int") || is("Float");
    }

    default boolean isError() {
        return Library.STANDARD.isError(builtin());
    }

    default boolean isText() {
        return is("String") || isError();
    }

    default @Nullable Symbol declaration() {
        return resolved() instanceof Named named ? named.symbol() : null;
    }

    default List<Type> parts() {
        return resolved() instanceof Named named ? named.arguments() : List.of();
    }

    default Type part(int index) {
        return index < parts().size() ? parts().get(index) : ANY;
    }

    default Type substitute(Map<Parameter, Type> values) {
        return switch (resolved()) {
            case Parameter parameter -> values.getOrDefault(parameter, parameter);
            case Named named
            when !named.arguments().isEmpty() && !values.isEmpty() ->
                new Named(
                        named.name(),
                        named.arguments().stream()
                                .map(part -> part.substitute(values))
                                .toList(),
                        named.symbol());
            case Type other -> other;
        };
    }

    default boolean contains(Predicate<Type> test) {
        if (test.test(resolved())) {
            return true;
        }
        for (Type part : parts()) {
            if (part.contains(test)) {
                return true;
            }
        }
        return false;
    }

    /** The type in source syntax, abbreviated if it is very long. */
    default String text() {
        return Excerpts.shorten(written(0).toString(), 200);
    }

    /** As messages show it, in backquotes. */
    default String shown() {
        return "`" + text() + "`";
    }

    private TypeRef written(int depth) {
        return switch (resolved()) {
            case Named named
            when depth < 6 ->
                new TypeRef(
                        named.symbol() instanceof Symbol.Service service && service.isTool()
                                ? service.name()
                                : named.name(),
                        named.arguments().stream()
                                .map(part -> part.written(depth + 1))
                                .toList());
            case Choice choice ->
                new TypeRef(
                        TypeRef.UNION,
                        choice.values().stream()
                                .map(value -> TypeRef.named(Json.quote(value)))
                                .toList());
            case Parameter parameter -> TypeRef.named(parameter.name);
            default -> TypeRef.named("_");
        };
    }
}
