package dev.concerto.ir;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the runtime offers to every module. The verifier is told, so that this package knows no library. */
public interface PredefinedNames {
    /** The fewest and the most arguments that a built-in takes. */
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

    /** The full name of a built-in that {@code name} may shorten, as {@code json::parse} does; else null. */
    default @Nullable String resolve(String name) {
        return Stream.of(name, "std::" + name, name.replaceFirst("^(std::)?(collections|tools)::", ""))
                .filter(names()::contains)
                .findFirst()
                .orElse(null);
    }
}
