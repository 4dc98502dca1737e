package dev.concerto.compiler.index;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The names and calls of a program.
 *
 * @param noted with repeats, since some code is checked twice; queries are rarer than edits, so they drop those
 * @param promised from a method that implements a trait's, to the trait's
 * @param offers what could stand where the text has {@link #CURSOR}; null if the checker met no such name
 */
public record NameIndex(
        List<NameOccurrence> noted,
        Map<FileRange, FileRange> promised,
        List<IndexedCall> calls,
        @Nullable List<NameDescription> offers) {
    /** A name that stands in for one that is being typed. */
    public static final String CURSOR = "concerto__cursor";

    public static final NameIndex EMPTY = new NameIndex(List.of(), Map.of(), List.of(), null);

    public List<NameOccurrence> mentions() {
        return where(_ -> true).toList();
    }

    private Stream<NameOccurrence> where(Predicate<NameOccurrence> test) {
        Set<List<@Nullable FileRange>> seen = new HashSet<>();
        return noted.stream()
                .filter(test)
                .filter(mention -> seen.add(Arrays.asList(mention.site(), mention.declaration())));
    }

    /** Where a field is written in its short form, the variable of that name. */
    public @Nullable NameOccurrence mentionAt(String file, int offset) {
        return where(mention -> mention.site().touches(file, offset))
                .reduce((_, later) -> later)
                .orElse(null);
    }

    /** The declaration too. A trait's method and those that implement it count as one. */
    public List<NameOccurrence> mentionsOf(FileRange declaration) {
        FileRange family = promised.getOrDefault(declaration, declaration);
        return where(mention -> mention.declaration() != null
                        && family.equals(promised.getOrDefault(mention.declaration(), mention.declaration())))
                .toList();
    }
}
