package dev.concerto.compiler.check.types;

import dev.concerto.compiler.check.names.Scope;
import dev.concerto.compiler.check.names.Symbol;
import dev.concerto.compiler.check.program.Term;
import dev.concerto.compiler.index.FileRange;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * A field or a parameter.
 *
 * @param fallback produces its default value; null if it is required
 * @param constant the default as JSON, if it is a compile-time constant
 * @param site where its name is declared; null for a built-in
 */
public record TypedMember(
        String name,
        Type type,
        boolean isPublic,
        @Nullable Supplier<Term> fallback,
        @Nullable JsonNode constant,
        @Nullable FileRange site) {
    public TypedMember(String name, Type type) {
        this(name, type, true, null, null, null);
    }

    public boolean isVisible(Scope from, @Nullable Symbol owner) {
        return isPublic || owner == null || from.isInside(owner.scope());
    }

    TypedMember substitute(Map<Type.Parameter, Type> values) {
        return new TypedMember(name, type.substitute(values), isPublic, fallback, constant, site);
    }
}
