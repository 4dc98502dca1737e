package dev.concerto.importers.arp;

import static java.util.Objects.requireNonNull;

import dev.concerto.importers.ImportLocation;
import dev.concerto.text.Numbers;
import dev.concerto.text.Suggestions;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rejects definitions with dangling node numbers, names or variables, or with cycles. */
final class ArpVerifier {
    /** The functions of the runtime, with the number of their arguments. */
    private static final Map<String, Integer> PRIMITIVES = Map.of("open_out", 1, "output_mono", 3, "output_poly", 3);

    private static final int MAX_DEPTH = 255;
    private static final int MAX_VISITS = 1_000_000;

    private ArpVerifier() {}

    static void check(Map<String, ArpDefinition> all) {
        for (ArpDefinition definition : all.values()) {
            checkNumbers(definition);
            for (int node = 0; node < definition.nodes().size(); node++) {
                checkKind(definition, node, all);
            }
            Integer circular = onCycle(
                    IntStream.range(0, definition.nodes().size()).boxed().toList(), node -> needs(definition, node));
            if (circular != null) {
                throw definition.refuse(
                        circular, "depends on itself" + (definition.isFunctional() ? "" : " with no Pre between"));
            }
            if (definition.isFunctional()) {
                checkVariables(definition);
            }
        }
        String recursive = onCycle(all.keySet(), name -> streamsCalledBy(requireNonNull(all.get(name)), all));
        if (recursive != null) {
            ArpDefinition stream = requireNonNull(all.get(recursive));
            throw stream.place()
                    .refuse("byte " + stream.offset() + ": the stream calls itself, so its state would have no end");
        }
    }

    private static void checkNumbers(ArpDefinition definition) {
        String limit = ", but there " + (definition.size() == 1 ? "is " : "are ") + "only " + definition.size();
        Stream.concat(
                        Stream.of(definition.output()),
                        definition.isFunctional() ? Stream.empty() : definition.locals().stream())
                .filter(number -> number >= definition.size())
                .forEach(number -> {
                    throw definition
                            .place()
                            .refuse("byte " + definition.offset() + ": an output or a local is node " + number + limit);
                });
        for (int node = 0; node < definition.nodes().size(); node++) {
            for (int operand : definition.nodes().get(node).operands()) {
                if (operand >= definition.size()) {
                    throw definition.refuse(node, "names node " + operand + limit);
                }
            }
        }
    }

    private static void checkKind(ArpDefinition definition, int node, Map<String, ArpDefinition> all) {
        ArpEquation equation = definition.nodes().get(node);
        boolean hasState = equation.kind() == ArpNodeKind.PRE || equation.kind() == ArpNodeKind.FBY;
        if (equation.kind() == ArpNodeKind.CALL) {
            ArpDefinition callee = all.get(equation.name());
            Integer inputs = callee == null ? PRIMITIVES.get(equation.name()) : Integer.valueOf(callee.inputs());
            if (inputs == null) {
                throw definition.refuse(
                        node,
                        "calls " + ImportLocation.quote(equation.name()) + ", which is not defined"
                                + Suggestions.hint(equation.name(), all.keySet()));
            }
            if (inputs != equation.operands().size()) {
                throw definition.refuse(
                        node,
                        "gives " + ImportLocation.quote(equation.name()) + " "
                                + Numbers.counted(equation.operands().size(), "argument") + ", but it takes " + inputs);
            }
            hasState = callee == null || !callee.isFunctional();
        }
        if (hasState && definition.isFunctional()) {
            throw definition.refuse(node, "keeps a state, which a definition with Get, Set or Lambda cannot");
        }
    }

    private static List<Integer> needs(ArpDefinition definition, int node) {
        return node >= definition.nodes().size() || definition.nodes().get(node).kind() == ArpNodeKind.PRE
                ? List.of()
                : definition.nodes().get(node).operands();
    }

    private static List<String> streamsCalledBy(ArpDefinition definition, Map<String, ArpDefinition> all) {
        return definition.nodes().stream()
                .filter(node -> node.kind() == ArpNodeKind.CALL
                        && all.containsKey(node.name())
                        && !all.get(node.name()).isFunctional())
                .map(ArpEquation::name)
                .toList();
    }

    /**
     * An element on a cycle, or null if there is none. The search uses an explicit stack, since a chain may be long.
     */
    private static <T> @Nullable T onCycle(Collection<T> all, Function<T, List<T>> next) {
        record Visit<T>(T item, Iterator<T> rest) {}
        Map<T, Boolean> isOpen = new HashMap<>();
        Deque<Visit<T>> path = new ArrayDeque<>();
        Iterator<T> roots = all.iterator();
        while (roots.hasNext() || !path.isEmpty()) {
            Iterator<T> rest = path.isEmpty() ? roots : path.element().rest();
            if (!rest.hasNext()) {
                isOpen.put(path.pop().item(), false);
                continue;
            }
            T item = rest.next();
            Boolean open = isOpen.putIfAbsent(item, true);
            if (open == null) {
                path.push(new Visit<>(item, next.apply(item).iterator()));
            } else if (open) {
                return item;
            }
        }
        return null;
    }

    /** Checks that each variable is in range, visiting each node once per chain of enclosing frames. */
    private static void checkVariables(ArpDefinition definition) {
        record Visit(int node, List<Integer> frames) {}
        Set<Visit> seen = new HashSet<>();
        Deque<Visit> left = new ArrayDeque<>(List.of(new Visit(
                definition.output(),
                List.of(definition.inputs() + definition.locals().size()))));
        while (!left.isEmpty()) {
            Visit visit = left.pop();
            ArpEquation node = definition.nodes().get(visit.node());
            List<Integer> frames = node.kind() == ArpNodeKind.LAMBDA
                    ? Stream.concat(visit.frames().stream(), Stream.of(node.first() + node.second()))
                            .toList()
                    : visit.frames();
            if (frames.size() > MAX_DEPTH || seen.size() > MAX_VISITS / frames.size()) {
                throw definition.refuse(visit.node(), "lies within more Lambdas than can be checked");
            }
            boolean namesVariable = node.kind() == ArpNodeKind.GET || node.kind() == ArpNodeKind.SET;
            if (namesVariable
                    && (node.second() < 1
                            || node.second() > frames.size()
                            || node.first() >= frames.get(node.second() - 1))) {
                throw definition.refuse(
                        visit.node(),
                        "names variable " + node.first() + " at depth " + node.second()
                                + ", which does not exist there");
            }
            node.operands().stream()
                    .map(operand -> new Visit(operand, frames))
                    .filter(seen::add)
                    .forEach(left::push);
        }
    }
}
