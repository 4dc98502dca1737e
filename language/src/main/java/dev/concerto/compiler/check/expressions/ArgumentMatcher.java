package dev.concerto.compiler.check.expressions;

import static java.util.Objects.requireNonNull;

import dev.concerto.compiler.check.program.Term;
import dev.concerto.compiler.check.program.Terms;
import dev.concerto.compiler.check.program.TypedTerm;
import dev.concerto.compiler.check.types.CallSignature;
import dev.concerto.compiler.check.types.Type;
import dev.concerto.compiler.check.types.TypedMember;
import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.TypeExpr;
import dev.concerto.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Matches a call's arguments to a signature, and infers its type arguments. */
final class ArgumentMatcher {
    private final BodyChecker body;
    private final CallSignature callee;
    private final Range range;
    private final Map<Type.Parameter, Type> inferred;
    private final List<Term> steps = new ArrayList<>();

    ArgumentMatcher(BodyChecker body, CallSignature callee, List<TypeExpr> typeArguments, Range range) {
        this.body = body;
        this.callee = callee;
        this.range = range;
        inferred = callee.freshArguments();
        if (typeArguments.size() > callee.own().size()) {
            body.error(
                    typeArguments.getFirst().range(),
                    "`" + callee.name() + "` takes "
                            + Numbers.counted(callee.own().size(), "type argument") + ", not " + typeArguments.size());
        }
        for (int i = 0; i < Math.min(typeArguments.size(), callee.own().size()); i++) {
            inferred.put(callee.own().get(i), body.resolve(typeArguments.get(i)));
        }
    }

    boolean takesReceiver(Type receiver) {
        return callee.receiver() == null
                || body.fits(receiver, callee.receiver().substitute(inferred));
    }

    void fixFirstTypeArgument(Type type) {
        inferred.put(callee.own().getFirst(), type);
    }

    Type firstTypeArgument() {
        return callee.own().getFirst().substitute(inferred);
    }

    /**
     * Checks the arguments, and passes their terms to {@code build} in parameter order.
     *
     * @param receiver passed first, and evaluated first
     */
    TypedTerm call(
            @Nullable Term receiver,
            List<Expr.Argument> arguments,
            @Nullable Type wanted,
            Function<List<Term>, Term> build) {
        Type result = callee.result().substitute(inferred);
        if (wanted != null && callee.result() instanceof Type.Named && !wanted.isOpen()) {
            body.fits(result, result.is("Option") ? wanted : requireNonNull(CoercionChecker.inside(wanted)));
        }
        int[] positions = positions(arguments);
        body.checker.indexRecorder.call(body.scope, range, callee, arguments, positions);
        List<Term> given = check(arguments, positions);
        checkBounds();
        List<Term> operands = new ArrayList<>();
        if (receiver != null) {
            operands.add(receiver);
        }
        operands.addAll(callee.variadic() || isPlain(arguments) ? given : ordered(given, positions));
        return new TypedTerm(result, Terms.after(steps, build.apply(operands)));
    }

    /** Whether there is one argument for each parameter, in order, as in most calls. */
    private boolean isPlain(List<Expr.Argument> arguments) {
        for (Expr.Argument argument : arguments) {
            if (argument.name() != null) {
                return false;
            }
        }
        return arguments.size() == callee.params().size();
    }

    /** The index of each argument's parameter, or -1 after an error. */
    private int[] positions(List<Expr.Argument> arguments) {
        if (isPlain(arguments)) {
            int[] positions = new int[arguments.size()];
            Arrays.setAll(positions, i -> i);
            return positions;
        }
        List<String> names = callee.params().stream().map(TypedMember::name).toList();
        int[] positions = new int[arguments.size()];
        int errors = body.checker.report.errors();
        Set<Integer> taken = new HashSet<>();
        boolean named = false;
        for (int i = 0; i < positions.length; i++) {
            Name name = arguments.get(i).name();
            positions[i] = name != null
                    ? names.indexOf(name.text())
                    : i < names.size() ? i : callee.variadic() ? names.size() - 1 : -1;
            if (name == null && named) {
                body.error(
                        arguments.get(i).value().range(), "an argument without a name cannot follow one with a name");
            } else if (name != null && positions[i] < 0) {
                body.unknown(name, "`" + callee.name() + "` has no parameter `" + name.text() + "`", () -> names);
            } else if (!taken.add(positions[i]) && name != null) {
                body.error(name.range(), "the argument `" + name.text() + "` is given twice");
            }
            named |= name != null;
        }
        List<String> missing = IntStream.range(0, callee.variadic() ? 0 : names.size())
                .filter(i -> !taken.contains(i) && callee.params().get(i).fallback() == null)
                .mapToObj(i -> "`" + names.get(i) + "`")
                .toList();
        if (errors == body.checker.report.errors() && (taken.contains(-1) || !missing.isEmpty())) {
            long least = callee.params().stream()
                    .filter(param -> param.fallback() == null)
                    .count();
            String count = (least == names.size() ? "" : least + " to ") + Numbers.counted(names.size(), "argument");
            body.error(
                    range,
                    "`" + callee.name() + "` takes " + count + ", but " + positions.length
                            + (positions.length == 1 ? " is" : " are") + " given",
                    missing.isEmpty() || missing.getFirst().startsWith("`_")
                            ? ""
                            : "missing: " + String.join(", ", missing));
        }
        return positions;
    }

    /** Closures are checked last, so that their parameter types can be inferred from the other arguments. */
    private List<Term> check(List<Expr.Argument> arguments, int[] positions) {
        Term[] terms = new Term[arguments.size()];
        for (boolean closures : List.of(false, true)) {
            for (int i = 0; i < terms.length; i++) {
                Expr value = arguments.get(i).value();
                if ((value instanceof Expr.Closure) == closures) {
                    terms[i] = body.expect(
                            value,
                            positions[i] < 0
                                    ? Type.ANY
                                    : callee.params().get(positions[i]).type().substitute(inferred));
                }
            }
        }
        return List.of(terms);
    }

    private void checkBounds() {
        inferred.forEach((parameter, type) -> parameter.bounds.stream()
                .filter(trait -> !body.checker.implementations.has(type, trait))
                .forEach(trait -> body.error(
                        range,
                        type.shown() + " does not implement the trait `" + trait.name() + "`, which `" + callee.name()
                                + "` needs")));
    }

    /** Reorders named arguments into parameter order, while still evaluating them in source order. */
    private List<Term> ordered(List<Term> given, int[] positions) {
        boolean inOrder = IntStream.range(1, positions.length).allMatch(i -> positions[i - 1] < positions[i]);
        Map<Integer, Term> byPosition = new HashMap<>();
        for (int i = 0; i < positions.length; i++) {
            byPosition.put(positions[i], inOrder ? given.get(i) : Terms.saved(given.get(i), steps));
        }
        List<Term> terms = new ArrayList<>();
        for (TypedMember param : callee.params()) {
            Term term = byPosition.get(terms.size());
            terms.add(
                    term != null
                            ? term
                            : param.fallback() == null
                                    ? Terms.NIL
                                    : param.fallback().get());
        }
        return terms;
    }
}
