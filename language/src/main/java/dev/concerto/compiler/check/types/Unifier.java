package dev.concerto.compiler.check.types;

import dev.concerto.compiler.check.names.Symbol;
import dev.concerto.library.Library;
import dev.concerto.text.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Decides whether one type is assignable to another without a coercion, and binds inference variables along the way.
 */
public final class Unifier {
    private final ImplementationTable implementations;
    private final List<Type.Unknown> trail = new ArrayList<>();

    public Unifier(ImplementationTable implementations) {
        this.implementations = implementations;
    }

    /** If the types do not fit, no inference variable is left bound. */
    public boolean fits(Type actual, Type wanted) {
        trail.clear();
        if (match(actual, wanted)) {
            return true;
        }
        trail.forEach(unknown -> unknown.found = null);
        return false;
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean match(Type given, Type asked) {
        Type actual = given.resolved();
        Type wanted = asked.resolved();
        if (actual == wanted || actual.is("Never")) {
            return true;
        }
        if (wanted instanceof Type.Unknown unknown) {
            return learn(unknown, actual instanceof Type.Choice ? Type.STRING : anyModel(actual));
        }
        if (actual instanceof Type.Unknown unknown) {
            return wanted.is("Any") || learn(unknown, wanted);
        }
        if (actual.is("Any") || wanted.is("Any") || (actual.isText() && wanted.isText())) {
            return true;
        }
        if (wanted.declaration() instanceof Symbol.Data trait && trait.isTrait()) {
            return implementations.has(actual, trait);
        }
        return actual instanceof Type.Named from && wanted instanceof Type.Named to && matchNamed(from, to);
    }

    private static Type anyModel(Type type) {
        return type.is("Model") || type.is("Agent") ? Type.of(type.builtin()) : type;
    }

    private boolean matchNamed(Type.Named from, Type.Named to) {
        if (from.is(TypeRef.TUPLE) && to.is("Array")) {
            return from.arguments().stream().allMatch(element -> match(element, to.part(0)));
        }
        if (to.is(Library.ERROR)) {
            return from.symbol() instanceof Symbol.Data;
        }
        if (to.is("Prompt") && from.isText()) {
            return true;
        }
        boolean sameDeclaration = Objects.equals(from.symbol(), to.symbol())
                || (to.symbol() == null && from.symbol() instanceof Symbol.Service);
        int count = from.arguments().size();
        if (!from.name().equals(to.name())
                || !sameDeclaration
                || count != to.arguments().size()) {
            return false;
        }
        for (int i = 0; i < count; i++) {
            boolean isParameter = from.is(TypeRef.FUNCTION) && i < count - 1;
            if (!(isParameter ? match(to.part(i), from.part(i)) : match(from.part(i), to.part(i)))) {
                return false;
            }
        }
        return true;
    }

    private boolean learn(Type.Unknown unknown, Type type) {
        if (type.contains(unknown::equals)) {
            return false;
        }
        unknown.found = type;
        trail.add(unknown);
        return true;
    }
}
