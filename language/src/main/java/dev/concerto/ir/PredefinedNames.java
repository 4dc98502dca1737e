package dev.concerto.ir;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The built-ins that the runtime provides. They are passed to the verifier, so that this package does not depend on the
 * library.
 */
public interface PredefinedNames {
    /** The minimum and maximum number of arguments of a built-in. */
    record Arity(int least, int most) {}

    /** Built-in functions and values, by their full names. */
    Set<String> names();

    /** Null when {@code name} is not a built-in function. */
    @Nullable
    Arity arity(String name);

    /** The fields of a built-in struct; null when there is none of that name. */
    @Nullable
    List<String> fields(String type);

    boolean isTool(String name);

    /**
     * The full name of the built-in that {@code name} abbreviates, as {@code json::parse} does; null if there is none.
     */
    default @Nullable String resolve(String name) {
        return Stream.of(name, "std::" + name, name.replaceFirst("^(std::)?(collections|tools)::", ""))
                .filter(names()::contains)
                .findFirst()
                .orElse(null);
    }
}
