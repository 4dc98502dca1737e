package dev.concerto.compiler.check.patterns;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.concerto.compiler.check.expressions.BodyChecker;
import dev.concerto.compiler.check.expressions.ReferenceChecker;
import dev.concerto.compiler.check.expressions.StructTarget;
import dev.concerto.compiler.check.names.StandardWords;
import dev.concerto.compiler.check.names.Symbol;
import dev.concerto.compiler.check.patterns.MatchCoverage.Constructor;
import dev.concerto.compiler.check.patterns.PatternChecker.Checked;
import dev.concerto.compiler.check.program.Terms;
import dev.concerto.compiler.check.program.TypedTerm;
import dev.concerto.compiler.check.types.Type;
import dev.concerto.compiler.check.types.TypedMember;
import dev.concerto.compiler.syntax.MatchPattern;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.ir.Opcode;
import dev.concerto.library.Library;
import dev.concerto.text.Numbers;
import dev.concerto.text.TypeRef;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks the patterns that start with a path: variants, structs, errors and constants. */
record VariantPatternChecker(PatternChecker patterns) {
    private static final List<Constructor> OPTION =
            List.of(Constructor.named("Some", 1), Constructor.named(StandardWords.NONE, 0));
    private static final List<Constructor> RESULT = List.of(Constructor.named("Ok", 1), Constructor.named("Err", 1));

    /** One constructor of {@code type}. {@code irName} is its operand for CHECK_TYPE. */
    private record Target(String name, String irName, Type type, List<Type> payload, List<Constructor> siblings) {}

    Checked variant(MatchPattern.Variant pattern, TypedTerm subject) {
        BodyChecker body = patterns.body;
        List<MatchPattern> given = requireNonNullElse(pattern.payload(), List.of());
        Symbol symbol = new ReferenceChecker(body).symbolOf(pattern.path(), "variant");
        if (symbol instanceof Symbol.Constant && pattern.payload() == null) {
            TypedTerm constant = new ReferenceChecker(body).valueOf(symbol, pattern.path());
            patterns.require(constant.type(), subject, pattern.range());
            return new Checked(Terms.apply(Opcode.EQ, subject.term(), constant.term()), MatchCoverage.SOME_VALUE);
        }
        Target target = targetOf(symbol, given.size());
        if (target == null) {
            if (symbol != null) {
                body.error(
                        pattern.path().range(),
                        "`" + pattern.path() + "` cannot be matched in this way",
                        symbol instanceof Symbol.Variant
                                ? "it has named fields: write `" + pattern.path() + " { .. }`"
                                : "");
            }
            given.forEach(part -> patterns.check(part, TypedTerm.INVALID));
            return Checked.ALWAYS;
        }
        requireOwner(target.type(), subject, pattern.range());
        int arity = target.payload().size();
        if (given.size() > arity || (given.size() < arity && !pattern.hasRest())) {
            body.error(
                    pattern.range(),
                    "`" + target.name() + "` holds " + Numbers.counted(arity, "value") + ", but the pattern has "
                            + given.size());
        }
        List<Checked> parts = IntStream.range(0, Math.max(arity, given.size()))
                .mapToObj(i -> i >= given.size()
                        ? Checked.ALWAYS
                        : patterns.check(
                                given.get(i),
                                new TypedTerm(
                                        i < arity ? target.payload().get(i) : Type.ANY,
                                        Terms.element(subject.term(), i))))
                .toList();
        return PatternChecker.built(
                PatternChecker.has(subject, TypeRef.named(target.irName())),
                parts,
                cases -> new MatchCoverage.Built(target.name(), cases, target.siblings()));
    }

    /** Checks the subject against the variant's type. If the subject is Any, so are that type's arguments. */
    private void requireOwner(Type type, TypedTerm subject, Range range) {
        if (subject.type().is("Any")) {
            type.parts().forEach(part -> patterns.body.fits(Type.ANY, part));
        }
        patterns.require(type, subject, range);
    }

    private @Nullable Target targetOf(@Nullable Symbol symbol, int given) {
        if (symbol instanceof Symbol.Variant variant && variant.item.positional()) {
            Type type = variant.owner.fresh();
            List<Type> payload = patterns.body.checker.signatures.fieldsOf(variant).values().stream()
                    .map(field -> field.type().substitute(variant.owner.argumentsIn(type)))
                    .toList();
            return new Target(variant.fullName(), variant.irName, type, payload, constructorsOf(variant.owner));
        }
        String name = symbol instanceof Symbol.Builtin ? symbol.name() : "";
        Type value = new Type.Unknown();
        Type error = new Type.Unknown();
        return switch (name) {
            case "Some" -> new Target(name, name, Type.of("Option", value), List.of(value), OPTION);
            case StandardWords.NONE -> new Target(name, name, Type.of("Option", value), List.of(), OPTION);
            case "Ok", "Err" ->
                new Target(
                        name,
                        name,
                        Type.of("Result", value, error),
                        List.of(name.equals("Ok") ? value : error),
                        RESULT);
            default -> Library.STANDARD.isErrorVariant(name) ? errorTarget(name, given) : null;
        };
    }

    /** Only EmitError has a closed set of variants for exhaustiveness, since a model call can fail with any error. */
    private static Target errorTarget(String name, int given) {
        String family = name.substring(0, name.indexOf(':'));
        List<String> closed = family.equals("EmitError") && given == 0
                ? requireNonNull(Library.STANDARD.type(family)).variants()
                : List.of();
        return new Target(
                name,
                name,
                Type.of(family),
                given == 0 ? List.of() : List.of(Type.STRING),
                closed.stream()
                        .map(variant -> Constructor.named(family + "::" + variant, 0))
                        .toList());
    }

    private List<Constructor> constructorsOf(Symbol.Data choice) {
        if (choice.constructors == null) {
            choice.constructors = choice.variants.values().stream()
                    .map(variant -> variant.item.positional()
                            ? Constructor.named(
                                    variant.fullName(), variant.item.fields().size())
                            : withFields(
                                    variant.fullName(),
                                    variant.item.fields().stream()
                                            .map(field -> field.name().text())
                                            .toList()))
                    .toList();
        }
        return choice.constructors;
    }

    private static Constructor withFields(String name, List<String> fields) {
        return new Constructor(
                name,
                fields.size(),
                parts -> name + " { "
                        + IntStream.range(0, parts.size())
                                .filter(i -> !parts.get(i).equals("_"))
                                .mapToObj(i -> fields.get(i) + ": " + parts.get(i) + ", ")
                                .collect(joining())
                        + ".. }");
    }

    Checked struct(MatchPattern.Struct pattern, TypedTerm subject) {
        StructTarget target = StructTarget.named(patterns.body, pattern.path());
        if (target == null) {
            pattern.fields().forEach(field -> patterns.check(field.pattern(), TypedTerm.INVALID));
            return Checked.ALWAYS;
        }
        requireOwner(target.type(), subject, pattern.range());
        Map<String, Checked> parts = new LinkedHashMap<>();
        target.fields().keySet().forEach(field -> parts.put(field, Checked.ALWAYS));
        for (MatchPattern.Field field : pattern.fields()) {
            TypedMember member = target.field(patterns.body, field.name());
            parts.put(
                    field.name().text(),
                    patterns.check(
                            field.pattern(),
                            new TypedTerm(
                                    member == null ? Type.ANY : member.type(),
                                    Terms.field(subject.term(), field.name().text()))));
        }
        // A call declared with one error type can also fail with others, so a pattern for another one needs a run-time
        // test.
        boolean isSure = !(target.symbol() instanceof Symbol.Variant)
                && !subject.type().isOpen()
                && (target.type().isError()
                        ? subject.type().is(target.irName())
                        : Objects.equals(subject.type().declaration(), target.symbol()));
        List<Constructor> siblings = target.symbol() instanceof Symbol.Variant variant
                ? constructorsOf(variant.owner)
                : isSure || subject.type().isOpen()
                        ? List.of(withFields(target.name(), List.copyOf(parts.keySet())))
                        : List.of();
        return PatternChecker.built(
                isSure ? Terms.TRUE : PatternChecker.has(subject, TypeRef.named(target.irName())),
                List.copyOf(parts.values()),
                cases -> new MatchCoverage.Built(target.name(), cases, siblings));
    }
}
