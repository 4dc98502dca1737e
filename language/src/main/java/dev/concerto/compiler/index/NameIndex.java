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
 * The name occurrences and calls of a program, for editor queries.
 *
 * @param occurrences has duplicates, as some code is checked twice; queries remove them, being rarer than edits
 * @param traitMethods maps a method that implements a trait method to that trait method
 * @param offers the completions at {@link #CURSOR}; null if the checker did not reach it
 */
public record NameIndex(
        List<NameOccurrence> occurrences,
        Map<FileRange, FileRange> traitMethods,
        List<IndexedCall> calls,
        @Nullable List<NameDescription> offers) {
    /** The placeholder identifier that is inserted at the cursor to ask for completions. */
    public static final String CURSOR = "concerto__cursor";

    public static final NameIndex EMPTY = new NameIndex(List.of(), Map.of(), List.of(), null);

    public List<NameOccurrence> mentions() {
        return where(_ -> true).toList();
    }

    private Stream<NameOccurrence> where(Predicate<NameOccurrence> test) {
        Set<List<@Nullable FileRange>> seen = new HashSet<>();
        return occurrences.stream()
                .filter(test)
                .filter(mention -> seen.add(Arrays.asList(mention.site(), mention.declaration())));
    }

    /**
     * The occurrence at an offset. In field shorthand, where a name is both a field and a variable, it is the variable.
     */
    public @Nullable NameOccurrence mentionAt(String file, int offset) {
        return where(mention -> mention.site().touches(file, offset))
                .reduce((_, later) -> later)
                .orElse(null);
    }

    /** All occurrences, including the declaration. A trait method and its implementations count as one symbol. */
    public List<NameOccurrence> mentionsOf(FileRange declaration) {
        FileRange family = traitMethods.getOrDefault(declaration, declaration);
        return where(mention -> mention.declaration() != null
                        && family.equals(traitMethods.getOrDefault(mention.declaration(), mention.declaration())))
                .toList();
    }
}
