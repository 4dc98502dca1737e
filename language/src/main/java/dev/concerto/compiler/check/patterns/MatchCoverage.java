package dev.concerto.compiler.check.patterns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks that a {@code match} is exhaustive, by splitting the pattern matrix on constructors column by column. */
public final class MatchCoverage {
    /**
     * Or-patterns can make the search exponential. Past this many steps, exhaustiveness is left to the run-time check.
     */
    private static final int MAX_STEPS = 100_000;

    /** The set of values that a pattern matches. */
    public sealed interface Case {}

    public record Anything() implements Case {}

    record Either(List<Case> choices) implements Case {}

    /**
     * A constructor pattern. {@code siblings} are all the constructors of its type, or empty if there are infinitely
     * many.
     */
    record Built(String key, List<Case> parts, List<Constructor> siblings) implements Case {}

    record Slice(List<Case> before, boolean open, List<Case> after) implements Case {}

    /** {@code show} formats it as a pattern, given the text of its parts. */
    public record Constructor(String key, int arity, Function<List<String>, String> show) {
        static Constructor named(String name, int arity) {
            return new Constructor(
                    name, arity, parts -> parts.isEmpty() ? name : name + "(" + String.join(", ", parts) + ")");
        }
    }

    static final Case ANYTHING = new Anything();

    /** One value of a type that has infinitely many, such as an Int literal. */
    static final Case SOME_VALUE = new Built("", List.of(), List.of());

    private int steps;

    private MatchCoverage() {}

    /** A pattern for a value that no case matches; null if the match is exhaustive. */
    public static @Nullable String missing(List<Case> cases) {
        List<String> witness =
                new MatchCoverage().search(cases.stream().map(List::of).toList(), 1);
        return witness == null ? null : witness.getFirst();
    }

    private @Nullable List<String> search(List<List<Case>> given, int width) {
        if (given.isEmpty()) {
            return Collections.nCopies(width, "_");
        }
        if (width == 0 || ++steps > MAX_STEPS) {
            return null;
        }
        List<List<Case>> rows = given.stream().flatMap(MatchCoverage::spread).toList();
        List<Constructor> constructors = constructorsOf(rows);
        if (constructors.isEmpty()) {
            List<String> rest = search(
                    rows.stream()
                            .filter(row -> row.getFirst() instanceof Anything)
                            .map(row -> row.subList(1, width))
                            .toList(),
                    width - 1);
            return rest == null ? null : concat(List.of("_"), rest);
        }
        for (Constructor constructor : constructors) {
            List<List<Case>> narrowed = new ArrayList<>();
            for (List<Case> row : rows) {
                List<Case> parts = partsOf(row.getFirst(), constructor);
                if (parts != null) {
                    narrowed.add(concat(parts, row.subList(1, width)));
                }
            }
            List<String> found = search(narrowed, constructor.arity() + width - 1);
            if (found != null) {
                return concat(
                        List.of(constructor.show().apply(found.subList(0, constructor.arity()))),
                        found.subList(constructor.arity(), found.size()));
            }
        }
        return null;
    }

    private static Stream<List<Case>> spread(List<Case> row) {
        return row.getFirst() instanceof Either either
                ? either.choices().stream()
                        .flatMap(choice -> spread(concat(List.of(choice), row.subList(1, row.size()))))
                : Stream.of(row);
    }

    private static List<Constructor> constructorsOf(List<List<Case>> rows) {
        int longest = -1;
        for (List<Case> row : rows) {
            if (row.getFirst() instanceof Built built && !built.siblings().isEmpty()) {
                return built.siblings();
            }
            if (row.getFirst() instanceof Slice slice) {
                longest =
                        Math.max(longest, slice.before().size() + slice.after().size());
            }
        }
        // The length just above the longest pattern's represents all longer arrays.
        return longest < 0
                ? List.of()
                : IntStream.rangeClosed(0, longest + 1)
                        .mapToObj(
                                length -> new Constructor("[]", length, parts -> "[" + String.join(", ", parts) + "]"))
                        .toList();
    }

    private static @Nullable List<Case> partsOf(Case pattern, Constructor constructor) {
        int gap = pattern instanceof Slice slice
                ? constructor.arity() - slice.before().size() - slice.after().size()
                : constructor.arity();
        return switch (pattern) {
            case Anything _ -> Collections.nCopies(gap, ANYTHING);
            case Built built
            when built.key().equals(constructor.key()) && built.parts().size() == gap -> built.parts();
            case Slice slice
            when gap == 0 || (gap > 0 && slice.open()) ->
                concat(concat(slice.before(), Collections.nCopies(gap, ANYTHING)), slice.after());
            default -> null;
        };
    }

    private static <T> List<T> concat(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
