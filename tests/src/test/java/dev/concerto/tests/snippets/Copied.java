package dev.concerto.tests.snippets;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The always-copy model of a value. It never changes: each write gives a new one. */
record Copied(Kind kind, int number, List<String> keys, List<Copied> parts) {
    enum Kind {
        INT,
        ARRAY,
        MAP,
        STRUCT
    }

    static Copied of(int number) {
        return new Copied(Kind.INT, number, List.of(), List.of());
    }

    static Copied of(Kind kind, List<String> keys, List<Copied> parts) {
        return new Copied(kind, 0, List.copyOf(keys), List.copyOf(parts));
    }

    Copied at(List<Integer> path) {
        return path.isEmpty() ? this : parts.get(path.getFirst()).at(path.subList(1, path.size()));
    }

    Copied with(List<Integer> path, Copied value) {
        if (path.isEmpty()) {
            return value;
        }
        int first = path.getFirst();
        return changed(copy -> copy.set(first, parts.get(first).with(path.subList(1, path.size()), value)));
    }

    Copied changed(Consumer<List<Copied>> change) {
        List<Copied> copy = new ArrayList<>(parts);
        change.accept(copy);
        return of(kind, keys, copy);
    }

    Copied put(String key, Copied value) {
        return keys.contains(key)
                ? with(List.of(keys.indexOf(key)), value)
                : of(
                        kind,
                        Stream.concat(keys.stream(), Stream.of(key)).toList(),
                        changed(copy -> copy.add(value)).parts);
    }

    int weight() {
        return 1 + parts.stream().mapToInt(Copied::weight).sum();
    }

    @Override
    public String toString() {
        return switch (kind) {
            case INT -> Integer.toString(number);
            case ARRAY -> parts.toString();
            case MAP -> "{" + members("\"") + "}";
            case STRUCT -> "Pair {" + members("") + "}";
        };
    }

    private String members(String quote) {
        return IntStream.range(0, parts.size())
                .mapToObj(i -> quote + keys.get(i) + quote + ": " + parts.get(i))
                .collect(joining(", "));
    }
}
