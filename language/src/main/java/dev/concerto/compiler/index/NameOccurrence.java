package dev.concerto.compiler.index;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A name where it stands.
 *
 * @param declaration null for a built-in
 * @param meaning worked out when it is asked for, as inference has found more by then
 */
public record NameOccurrence(
        FileRange site, String text, @Nullable FileRange declaration, Supplier<NameDescription> meaning) {}
