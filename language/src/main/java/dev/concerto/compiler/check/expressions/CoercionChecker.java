package dev.concerto.compiler.check.expressions;

import static java.util.Objects.requireNonNullElse;

import dev.concerto.compiler.check.names.Symbol;
import dev.concerto.compiler.check.program.Term;
import dev.concerto.compiler.check.program.Terms;
import dev.concerto.compiler.check.program.TypedTerm;
import dev.concerto.compiler.check.types.Type;
import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.ir.Opcode;
import dev.concerto.text.Json;
import dev.concerto.text.TypeRef;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Checks type conversions: implicit coercions and {@code as} casts. */
public record CoercionChecker(BodyChecker body) {
    private static final String STAGE_OUTPUT = "$StageOutput";

    /** A branch or an element, with the expression at which to report a mismatch. */
    record Part(TypedTerm typed, Expr source) {}

    record Joined(Type type, List<Term> terms) {}

    /**
     * The result type of a stage declared to return {@code T}: it may also return a Result of it, which the pipeline
     * unwraps.
     */
    public static Type stageOutput(Type declared) {
        return declared.is("Result") ? declared : Type.of(STAGE_OUTPUT, declared);
    }

    /**
     * The expected type of a literal that will be coerced to {@code wanted}: that type without Option or stage-output
     * wrappers.
     */
    static @Nullable Type inside(@Nullable Type wanted) {
        return wanted != null && (wanted.is("Option") || wanted.is(STAGE_OUTPUT)) ? inside(wanted.part(0)) : wanted;
    }

    public Term convert(TypedTerm value, Type wanted, Expr source) {
        Term converted = tryConvert(value, wanted, source);
        if (converted != null) {
            return converted;
        }
        Type shown = wanted.is(STAGE_OUTPUT) ? wanted.part(0) : wanted;
        Range place = source instanceof Expr.Block block
                ? new Range(
                        Math.max(block.range().start(), block.range().end() - 1),
                        block.range().end())
                : source.range();
        body.error(
                place,
                "expected " + shown.shown() + ", found " + value.type().shown(),
                advice(value.type(), shown, source));
        return Terms.NIL;
    }

    private String advice(Type actual, Type wanted, Expr source) {
        if (actual.is("Nil") && (source instanceof Expr.Block || source instanceof Expr.If)) {
            return source instanceof Expr.Block
                    ? "a block gives its last expression, written without `;`"
                    : "an `if` gives a value only with an `else`";
        }
        if (wanted.is("Result") && !actual.is("Result") && body.fits(actual, wanted.part(0))) {
            return "wrap it in `Ok(...)`";
        }
        if (wanted.is("Int") && actual.is("Float")) {
            return "convert it with `as Int`";
        }
        String unwrap = wanted.is(actual.builtin()) ? "" : unwrapAdvice(actual);
        return !unwrap.isEmpty()
                ? unwrap
                : wanted.is("String")
                        ? (actual.is("Response") ? "its text is in the field `text`" : "convert it with `.to_string()`")
                        : "";
    }

    static String unwrapAdvice(Type type) {
        return type.is("Result")
                ? "take the value out with `?` or `match`"
                : type.is("Option") ? "take the value out with `??` or `match`" : "";
    }

    private @Nullable Term tryConvert(TypedTerm value, Type wanted, Expr source) {
        Type actual = value.type();
        Term term = value.term();
        if (wanted.is(STAGE_OUTPUT) && !actual.is(STAGE_OUTPUT)) {
            if (actual.is("Response") && wanted.part(0).is("String")) {
                return Terms.field(term, "text");
            }
            return actual.is("Any") || (actual.is("Result") && body.fits(actual.part(0), wanted.part(0)))
                    ? term
                    : tryConvert(value, wanted.part(0), source);
        }
        if (wanted.resolved() instanceof Type.Choice choice
                && term.bare() instanceof Term.Literal(JsonNode text)
                && text.isString()
                && !choice.values().contains(text.stringValue())) {
            body.unknown(
                    new Name(text.stringValue(), source.range()),
                    Json.write(text) + " is not one of " + wanted.shown(),
                    choice::values);
        }
        if (wanted.is("Float") && (actual.is("Int") || actual.is("Any"))) {
            return toFloat(term, source.range());
        }
        if ((wanted.is("String") && actual.isError()) || (wanted.is("Option") && actual.is("Any"))) {
            return Terms.typed(Opcode.CAST, TypeRef.named(wanted.builtin()), term);
        }
        if (body.fits(actual, wanted)) {
            return term;
        }
        if (wanted.is("Prompt")) {
            return actual.isNumber()
                            || Set.of("Bool", "Nil", "Result", "Option", TypeRef.FUNCTION)
                                    .contains(actual.builtin())
                    ? null
                    : term;
        }
        if (wanted.is("Message") && actual.is("Map")) {
            return term;
        }
        if (wanted.is("Option") && !actual.is("Option")) {
            Term inner = actual.is("Nil") ? null : tryConvert(value, wanted.part(0), source);
            return actual.is("Nil")
                    ? Terms.then(term, Terms.none())
                    : inner == null ? null : Terms.builtin("Some", inner);
        }
        return null;
    }

    Term toFloat(Term term, Range range) {
        return term.bare() instanceof Term.Literal(JsonNode number) && number.isNumber()
                ? new Term.Literal(Json.NODES.numberNode(number.numberValue().doubleValue()))
                : body.at(range, Terms.typed(Opcode.CAST, TypeRef.named("Float"), term));
    }

    /** Finds the common type of several branches or elements. They may differ only if the expected type is Any. */
    Joined join(List<Part> parts, @Nullable Type wanted, String what) {
        if (!parts.isEmpty()
                && parts.stream().allMatch(part -> part.typed().type().is("Never"))) {
            return new Joined(
                    Type.NEVER, parts.stream().map(part -> part.typed().term()).toList());
        }
        boolean anything = wanted != null && wanted.is("Any");
        Type type = wanted != null && !anything && !(wanted.resolved() instanceof Type.Unknown)
                ? wanted
                : common(parts, anything, what);
        return new Joined(
                type,
                parts.stream()
                        .map(part -> convert(part.typed(), type, part.source()))
                        .toList());
    }

    private Type common(List<Part> parts, boolean anything, String what) {
        Type common = new Type.Unknown();
        for (Part part : parts) {
            Type next = part.typed().type();
            if (next.is("Any")) {
                return Type.ANY;
            }
            if (common.isText() && next.isText()) {
                common = common.isError() && next.isError() ? common : Type.STRING;
            } else if (common.isNumber() && next.isNumber() && !anything) {
                common = next.is("Float") ? next : common;
            } else if (!body.fits(next, common)) {
                if (!anything
                        && !(what.equals("branches") && (next.is("Nil") || common.is("Nil")))
                        && !(next.is("Tool") && common.is("Tool"))) {
                    body.error(
                            part.source().range(),
                            "the " + what + " have different types: expected " + common.shown() + ", found "
                                    + next.shown(),
                            "mixed types are allowed where the type `Any` is expected");
                }
                return Type.ANY;
            } else {
                common = widened(common, next);
            }
        }
        return common;
    }

    /** Merges two compatible types, taking Any wherever either has it. */
    private static Type widened(Type type, Type other) {
        if (other.is("Any")) {
            return other;
        }
        return type.resolved() instanceof Type.Named named
                        && !named.arguments().isEmpty()
                        && other.parts().size() == named.arguments().size()
                        && other.contains(part -> part.is("Any"))
                ? new Type.Named(
                        named.name(),
                        IntStream.range(0, other.parts().size())
                                .mapToObj(i -> widened(named.part(i), other.part(i)))
                                .toList(),
                        named.symbol())
                : type;
    }

    TypedTerm cast(Expr.Cast cast) {
        Type target = body.resolve(cast.type());
        TypedTerm value = body.check(cast.value(), target.is("Any") ? target : null);
        Type source = value.type();
        boolean isScalar = source.isNumber() || source.is("Bool") || source.is("String");
        boolean converts = switch (target.builtin()) {
            case "String" -> true;
            case "Int", "Bool" -> isScalar;
            case "Float" -> isScalar && !source.is("Bool");
            default -> source.is("Map") && target.declaration() instanceof Symbol.Data;
        };
        boolean isChecked = source.isOpen()
                || source.resolved() instanceof Type.Parameter
                || (source.declaration() instanceof Symbol.Data trait && trait.isTrait());
        if (converts || isChecked) {
            return new TypedTerm(target, Terms.typed(Opcode.CAST, body.checker.irTypes.forJson(target), value.term()));
        }
        Term converted = tryConvert(value, target, cast.value());
        if (converted == null) {
            body.error(cast.range(), "cannot cast " + source.shown() + " to " + target.shown(), unwrapAdvice(source));
        }
        return new TypedTerm(target, requireNonNullElse(converted, Terms.NIL));
    }
}
