package dev.concerto.compiler.check.patterns;

import static java.util.Objects.requireNonNullElse;

import dev.concerto.compiler.check.declarations.ConstantEvaluator;
import dev.concerto.compiler.check.expressions.BodyChecker;
import dev.concerto.compiler.check.expressions.CoercionChecker;
import dev.concerto.compiler.check.expressions.LiteralChecker;
import dev.concerto.compiler.check.names.StandardWords;
import dev.concerto.compiler.check.names.Symbol;
import dev.concerto.compiler.check.patterns.MatchCoverage.Case;
import dev.concerto.compiler.check.patterns.MatchCoverage.Constructor;
import dev.concerto.compiler.check.program.LocalVariable;
import dev.concerto.compiler.check.program.Term;
import dev.concerto.compiler.check.program.Terms;
import dev.concerto.compiler.check.program.TypedTerm;
import dev.concerto.compiler.check.types.Type;
import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.MatchPattern;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.compiler.syntax.NamePath;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.ir.Opcode;
import dev.concerto.text.Json;
import dev.concerto.text.TypeRef;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Compiles one pattern into a test that also binds its variables. The subject's term is re-evaluated for each
 * subpattern.
 */
public final class PatternChecker {
    public record Checked(Term test, Case covers) {
        static final Checked ALWAYS = new Checked(Terms.TRUE, MatchCoverage.ANYTHING);
    }

    final BodyChecker body;
    private final Map<String, LocalVariable> variables = new LinkedHashMap<>();

    /** The names bound so far. Each alternative of an or-pattern starts from the same set. */
    private Set<String> bound = new HashSet<>();

    public PatternChecker(BodyChecker body) {
        this.body = body;
    }

    /** Checks the pattern, and declares its variables. */
    public Checked declare(MatchPattern pattern, TypedTerm subject) {
        Checked checked = check(pattern, subject);
        variables.values().forEach(body.locals::declare);
        return checked;
    }

    /**
     * Binds the pattern of a {@code let}, a {@code for} or a parameter. It must be irrefutable, except for array
     * lengths.
     */
    public Term bind(MatchPattern pattern, TypedTerm value) {
        if (pattern instanceof MatchPattern.Binding name && name.inner() == null) {
            LocalVariable local = new LocalVariable(
                    name.name(),
                    value.type().resolved() instanceof Type.Choice && name.mutable() ? Type.STRING : value.type(),
                    name.mutable(),
                    body.locals.depth);
            body.locals.declare(local);
            return new Term.Store(local, value.term());
        }
        List<Term> steps = new ArrayList<>();
        Term subject = Terms.stable(value.term(), steps);
        int errors = body.checker.report.errors();
        Checked checked = declare(pattern, new TypedTerm(value.type(), subject));
        String missing = MatchCoverage.missing(List.of(checked.covers()));
        if (missing != null && !missing.contains("[") && errors == body.checker.report.errors()) {
            body.error(
                    pattern.range(),
                    "this pattern does not take every value: `" + missing + "` is not covered",
                    "use `match` or `if let`, or add `else { return ...; }`");
        }
        return Terms.after(
                steps,
                body.at(
                        pattern.range(),
                        new Term.If(checked.test(), Terms.NIL, noMatch("the pattern does not match ", subject))));
    }

    public static Term noMatch(String message, Term subject) {
        return Terms.builtin("panic", Terms.counted(Opcode.CONCAT, List.of(Terms.text(message), subject)));
    }

    Checked check(MatchPattern pattern, TypedTerm subject) {
        return switch (pattern) {
            case MatchPattern.Wildcard _ -> Checked.ALWAYS;
            case MatchPattern.Binding name
            when isValue(name) ->
                new VariantPatternChecker(this)
                        .variant(
                                new MatchPattern.Variant(new NamePath(name.name()), null, false, name.range()),
                                subject);
            case MatchPattern.Binding name -> binding(name, subject);
            case MatchPattern.Literal literal -> literal(literal, subject);
            case MatchPattern.Between range -> between(range, subject);
            case MatchPattern.Tuple tuple -> tuple(tuple, subject);
            case MatchPattern.Array array -> array(array, subject);
            case MatchPattern.Variant variant -> new VariantPatternChecker(this).variant(variant, subject);
            case MatchPattern.Struct struct -> new VariantPatternChecker(this).struct(struct, subject);
            case MatchPattern.Or or -> either(or, subject);
        };
    }

    private boolean isValue(MatchPattern.Binding binding) {
        String name = binding.name().text();
        Symbol symbol = Character.isUpperCase(name.charAt(0)) && binding.inner() == null && !binding.mutable()
                ? body.checker.nameResolver.lookUp(body.scope, name, false)
                : null;
        return symbol instanceof Symbol.Constant
                || symbol instanceof Symbol.Variant
                || (symbol instanceof Symbol.Builtin && name.equals(StandardWords.NONE));
    }

    private Checked binding(MatchPattern.Binding binding, TypedTerm subject) {
        Name name = binding.name();
        LocalVariable local = variables.computeIfAbsent(
                name.text(), _ -> new LocalVariable(name, subject.type(), binding.mutable(), body.locals.depth));
        body.note(name, local);
        if (!bound.add(name.text())) {
            body.error(name.range(), "`" + name.text() + "` is bound twice in this pattern");
        } else if (subject.type().declaration() instanceof Symbol.Data data && data.variants.containsKey(name.text())) {
            body.error(
                    name.range(),
                    "`" + name.text() + "` would be a new variable that takes every value",
                    "did you mean `" + data.name() + "::" + name.text() + "`?");
        } else if (!body.fits(subject.type(), local.type)) {
            body.error(
                    name.range(),
                    "`" + name.text() + "` is " + subject.type().shown() + " here, but " + local.type.shown()
                            + " in the pattern before");
        }
        Checked inner = binding.inner() == null ? Checked.ALWAYS : check(binding.inner(), subject);
        return new Checked(
                Terms.and(inner.test(), Terms.then(new Term.Store(local, subject.term()), Terms.TRUE)), inner.covers());
    }

    /** Reports an error if the pattern's type does not fit the subject's. */
    void require(Type patternType, TypedTerm subject, Range range) {
        Type type = subject.type();
        if (!(type.isNumber() && patternType.isNumber()) && !body.fits(patternType, type)) {
            body.error(range, "this pattern is for " + patternType.shown() + ", but the value is " + type.shown());
        }
    }

    private Checked literal(MatchPattern.Literal pattern, TypedTerm subject) {
        TypedTerm literal = LiteralChecker.of(pattern.value());
        if (!literal.type().is("Nil") || subject.type().is("Option")) {
            require(literal.type(), subject, pattern.range());
        }
        List<String> values = literal.type().is("Bool")
                ? List.of("true", "false")
                : subject.type().is("Nil") ? List.of("null") : List.of();
        if (subject.type().resolved() instanceof Type.Choice choice
                && literal.type().is("String")) {
            new CoercionChecker(body).convert(literal, choice, pattern.value());
            values = choice.values().stream().map(Json::quote).toList();
        }
        Case covers = new MatchCoverage.Built(
                Json.write(ConstantEvaluator.of(pattern.value())),
                List.of(),
                values.stream().map(value -> Constructor.named(value, 0)).toList());
        return new Checked(Terms.apply(Opcode.EQ, subject.term(), literal.term()), covers);
    }

    private Checked between(MatchPattern.Between range, TypedTerm subject) {
        return new Checked(
                Terms.and(
                        bound(Opcode.GTE, range.low(), subject),
                        bound(range.inclusive() ? Opcode.LTE : Opcode.LT, range.high(), subject)),
                MatchCoverage.SOME_VALUE);
    }

    private Term bound(Opcode comparison, @Nullable Expr limit, TypedTerm subject) {
        if (limit == null) {
            return Terms.TRUE;
        }
        TypedTerm value = body.infer(limit);
        require(value.type(), subject, limit.range());
        return Terms.apply(comparison, subject.term(), value.term());
    }

    static Term has(TypedTerm subject, TypeRef type) {
        return Terms.typed(Opcode.CHECK_TYPE, type, subject.term());
    }

    /** Combines a constructor's test, {@code first}, with the tests of its subpatterns. */
    static Checked built(Term first, List<Checked> parts, Function<List<Case>, Case> covers) {
        Term test = Terms.TRUE;
        for (Checked part : parts.reversed()) {
            test = Terms.and(part.test(), test);
        }
        return new Checked(
                Terms.and(first, test),
                covers.apply(parts.stream().map(Checked::covers).toList()));
    }

    private Checked tuple(MatchPattern.Tuple tuple, TypedTerm subject) {
        int size = tuple.elements().size();
        boolean isUnchecked = subject.type().is("Any") || subject.type().is("Array");
        List<Type> types = Stream.<Type>generate(
                        () -> isUnchecked ? subject.type().part(0) : new Type.Unknown())
                .limit(size)
                .toList();
        require(Type.tuple(types), subject, tuple.range());
        List<Checked> parts = IntStream.range(0, size)
                .mapToObj(i ->
                        check(tuple.elements().get(i), new TypedTerm(types.get(i), Terms.element(subject.term(), i))))
                .toList();
        Term shape = isUnchecked
                ? has(subject, new TypeRef(TypeRef.TUPLE, Collections.nCopies(size, TypeRef.ANY)))
                : Terms.TRUE;
        return built(shape, parts, cases -> new MatchCoverage.Built("", cases, List.of(Constructor.named("", size))));
    }

    private Checked array(MatchPattern.Array array, TypedTerm subject) {
        Type element = subject.type().is("Any") ? Type.ANY : new Type.Unknown();
        Type type = Type.of("Array", element);
        require(type, subject, array.range());
        int before = array.before().size();
        int after = array.after().size();
        Term length = Terms.method(subject.term(), "len");
        IntFunction<Term> fromEnd = count -> Terms.apply(Opcode.SUB, length, Terms.integer(count));
        List<Checked> parts = new ArrayList<>();
        for (int i = 0; i < before + after; i++) {
            Term index = i < before ? Terms.integer(i) : fromEnd.apply(before + after - i);
            parts.add(check(
                    i < before ? array.before().get(i) : array.after().get(i - before),
                    new TypedTerm(element, Terms.apply(Opcode.INDEX_GET, subject.term(), index))));
        }
        if (array.rest() != null) {
            parts.add(check(
                    array.rest(),
                    new TypedTerm(
                            type,
                            Terms.apply(
                                    Opcode.INDEX_GET,
                                    subject.term(),
                                    Terms.apply(
                                            Opcode.BUILD_RANGE,
                                            Terms.integer(before),
                                            fromEnd.apply(after),
                                            Terms.FALSE)))));
        }
        Term fits = Terms.and(
                subject.type().is("Any") ? has(subject, TypeRef.named("Array")) : Terms.TRUE,
                Terms.apply(
                        array.rest() == null ? Opcode.EQ : Opcode.GTE, length, Terms.integer((long) before + after)));
        return built(
                fits,
                parts,
                cases -> new MatchCoverage.Slice(
                        cases.subList(0, before), array.rest() != null, cases.subList(before, before + after)));
    }

    private static String oddOneOut(Set<String> some, Set<String> others) {
        return Stream.concat(some.stream(), others.stream())
                .filter(name -> some.contains(name) != others.contains(name))
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    private Checked either(MatchPattern.Or or, TypedTerm subject) {
        Set<String> before = bound;
        Set<String> expected = null;
        List<Checked> choices = new ArrayList<>();
        for (MatchPattern choice : or.choices()) {
            bound = new HashSet<>(before);
            choices.add(check(choice, subject));
            if (expected != null && !expected.equals(bound)) {
                body.error(
                        choice.range(),
                        "each choice of a pattern must bind the same variables",
                        "not every choice binds `" + oddOneOut(expected, bound) + "`");
            }
            expected = requireNonNullElse(expected, bound);
        }
        Term test = Terms.FALSE;
        for (Checked choice : choices.reversed()) {
            test = Terms.or(choice.test(), test);
        }
        return new Checked(
                test,
                new MatchCoverage.Either(choices.stream().map(Checked::covers).toList()));
    }
}
