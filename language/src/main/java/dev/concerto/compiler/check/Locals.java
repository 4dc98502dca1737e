package dev.concerto.compiler.check;

import static java.util.Objects.requireNonNull;

import dev.concerto.compiler.syntax.Name;
import dev.concerto.compiler.syntax.NamePath;
import dev.concerto.compiler.syntax.Range;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The variables in view, and which of them surely have a value at the point that the checker has reached. */
final class Locals {
    /** Of the variables that were declared without a value: those that may still lack one, and those that may have one. */
    record State(Set<Local> maybeUnset, Set<Local> maybeSet, boolean unreachable) {
        static final State START = new State(Set.of(), Set.of(), false);
        static final State UNREACHABLE = new State(Set.of(), Set.of(), true);

        State or(State other) {
            return unreachable
                    ? other
                    : other.unreachable
                            ? this
                            : new State(union(maybeUnset, other.maybeUnset), union(maybeSet, other.maybeSet), false);
        }

        State declaring(Local local) {
            return new State(union(maybeUnset, Set.of(local)), maybeSet, unreachable);
        }

        State setting(Local local) {
            return new State(
                    maybeUnset.stream().filter(other -> !other.equals(local)).collect(Collectors.toSet()),
                    union(maybeSet, Set.of(local)),
                    unreachable);
        }

        private static Set<Local> union(Set<Local> a, Set<Local> b) {
            return b.isEmpty() ? a : Stream.concat(a.stream(), b.stream()).collect(Collectors.toSet());
        }
    }

    private final Map<String, Deque<Local>> byName = new HashMap<>();
    private final List<Local> inView = new ArrayList<>();
    private final List<Local> declared = new ArrayList<>();
    private final Consumer<Local> onDeclaration;
    private long reads;
    State state = State.START;

    /** How many closures lie around the code. */
    int depth;

    Locals(Consumer<Local> onDeclaration) {
        this.onDeclaration = onDeclaration;
    }

    Local parameter(Name name, Type type, boolean mutable) {
        Local local = new Local(name, type, mutable, depth);
        local.used = true;
        declare(local);
        return local;
    }

    void declare(Local local) {
        onDeclaration.accept(local);
        byName.computeIfAbsent(local.name(), _ -> new ArrayDeque<>()).push(local);
        inView.add(local);
        declared.add(local);
    }

    /** Runs {@code inner}, and then forgets the variables that it declared, which belong to {@code block}. */
    <T> T scoped(Range block, Supplier<T> inner) {
        int mark = inView.size();
        T result = inner.get();
        while (inView.size() > mark) {
            requireNonNull(byName.get(inView.removeLast().name())).pop().block = block;
        }
        return result;
    }

    @Nullable
    Local find(NamePath path) {
        Deque<Local> named = path.isSimple() ? byName.get(path.last().text()) : null;
        return named == null ? null : named.peek();
    }

    void noteRead(Local local) {
        local.used = true;
        reads++;
    }

    long reads() {
        return reads;
    }

    List<Local> inView() {
        return List.copyOf(inView);
    }

    List<String> names() {
        return inView.stream().map(Local::name).toList();
    }

    Stream<Local> unused() {
        return declared.stream().filter(local -> !local.used && !local.name().startsWith("_"));
    }
}
