package dev.concerto.library;

import dev.concerto.text.TypeRef;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A built-in function or method.
 *
 * @param name a function's path, or {@code Type.method}
 * @param typeParams its own type variables; those of a method's type are the arguments of {@code receiver}
 * @param receiver null for a function
 */
public record Signature(
        String name,
        List<String> typeParams,
        @Nullable TypeRef receiver,
        boolean mutates,
        List<Param> params,
        TypeRef result,
        String doc) {

    public record Param(String name, TypeRef type, boolean optional, boolean variadic) {}

    public String simpleName() {
        return name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf(':')) + 1);
    }

    public int leastArguments() {
        return (int) params.stream()
                .filter(param -> !param.optional() && !param.variadic())
                .count();
    }

    public int mostArguments() {
        return !params.isEmpty() && params.getLast().variadic() ? Integer.MAX_VALUE : params.size();
    }

    public boolean takesCallback() {
        return params.stream().anyMatch(param -> param.type().is(TypeRef.FUNCTION));
    }

    /** The function as a method, with its first parameter as the receiver. */
    Signature asMethod() {
        return new Signature(
                name, typeParams, params.getFirst().type(), false, params.subList(1, params.size()), result, doc);
    }
}
