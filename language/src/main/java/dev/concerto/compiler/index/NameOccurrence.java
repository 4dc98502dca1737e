package dev.concerto.compiler.index;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One occurrence of a name in source.
 *
 * @param declaration null for a built-in
 * @param meaning computed on demand, so that it shows the types after inference has finished
 */
public record NameOccurrence(
        FileRange site, String text, @Nullable FileRange declaration, Supplier<NameDescription> meaning) {}
