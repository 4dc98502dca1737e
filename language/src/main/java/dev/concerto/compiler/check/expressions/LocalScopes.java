package dev.concerto.compiler.check.expressions;

import static java.util.Objects.requireNonNull;

import dev.concerto.compiler.check.program.LocalVariable;
import dev.concerto.compiler.check.types.Type;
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

/** The local variables in scope, and their definite-assignment state at the point being checked. */
public final class LocalScopes {
    /** Which of the variables declared without a value may still be unassigned, and which may already be assigned. */
    record State(Set<LocalVariable> maybeUnset, Set<LocalVariable> maybeSet, boolean unreachable) {
        static final State START = new State(Set.of(), Set.of(), false);
        static final State UNREACHABLE = new State(Set.of(), Set.of(), true);

        State or(State other) {
            return unreachable
                    ? other
                    : other.unreachable
                            ? this
                            : new State(union(maybeUnset, other.maybeUnset), union(maybeSet, other.maybeSet), false);
        }

        State declaring(LocalVariable local) {
            return new State(union(maybeUnset, Set.of(local)), maybeSet, unreachable);
        }

        State setting(LocalVariable local) {
            return new State(
                    maybeUnset.stream().filter(other -> !other.equals(local)).collect(Collectors.toSet()),
                    union(maybeSet, Set.of(local)),
                    unreachable);
        }

        private static Set<LocalVariable> union(Set<LocalVariable> a, Set<LocalVariable> b) {
            return b.isEmpty() ? a : Stream.concat(a.stream(), b.stream()).collect(Collectors.toSet());
        }
    }

    private final Map<String, Deque<LocalVariable>> byName = new HashMap<>();
    private final List<LocalVariable> inView = new ArrayList<>();
    private final List<LocalVariable> declared = new ArrayList<>();
    private final Consumer<LocalVariable> onDeclaration;
    private long reads;
    State state = State.START;

    /** The closure nesting depth of the code being checked. */
    public int depth;

    LocalScopes(Consumer<LocalVariable> onDeclaration) {
        this.onDeclaration = onDeclaration;
    }

    public LocalVariable parameter(Name name, Type type, boolean mutable) {
        LocalVariable local = new LocalVariable(name, type, mutable, depth);
        local.used = true;
        declare(local);
        return local;
    }

    public void declare(LocalVariable local) {
        onDeclaration.accept(local);
        byName.computeIfAbsent(local.name(), _ -> new ArrayDeque<>()).push(local);
        inView.add(local);
        declared.add(local);
    }

    /** Runs {@code inner} in a new scope, whose source range is {@code block}. */
    <T> T scoped(Range block, Supplier<T> inner) {
        int mark = inView.size();
        T result = inner.get();
        while (inView.size() > mark) {
            requireNonNull(byName.get(inView.removeLast().name())).pop().block = block;
        }
        return result;
    }

    @Nullable
    LocalVariable find(NamePath path) {
        Deque<LocalVariable> named = path.isSimple() ? byName.get(path.last().text()) : null;
        return named == null ? null : named.peek();
    }

    void noteRead(LocalVariable local) {
        local.used = true;
        reads++;
    }

    public long reads() {
        return reads;
    }

    public List<LocalVariable> inView() {
        return List.copyOf(inView);
    }

    List<String> names() {
        return inView.stream().map(LocalVariable::name).toList();
    }

    Stream<LocalVariable> unused() {
        return declared.stream().filter(local -> !local.used && !local.name().startsWith("_"));
    }
}
