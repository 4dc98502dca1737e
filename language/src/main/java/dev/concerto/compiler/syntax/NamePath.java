package dev.concerto.compiler.syntax;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** One name, or several joined by {@code ::}. */
public record NamePath(List<Name> segments) {
    public NamePath(Name only) {
        this(List.of(only));
    }

    public Name last() {
        return segments.getLast();
    }

    public boolean isSimple() {
        return segments.size() == 1;
    }

    public Range range() {
        return segments.getFirst().range().to(last().range());
    }

    @Override
    public String toString() {
        return isSimple() ? last().text() : segments.stream().map(Name::text).collect(joining("::"));
    }
}
