package dev.concerto.compiler.check.expressions;

import dev.concerto.compiler.check.declarations.ConstantEvaluator;
import dev.concerto.compiler.check.names.Symbol;
import dev.concerto.compiler.check.program.Term;
import dev.concerto.compiler.check.program.Terms;
import dev.concerto.compiler.check.program.TypedTerm;
import dev.concerto.compiler.check.types.Type;
import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.NamePath;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.ir.Opcode;
import dev.concerto.text.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks literals of the built-in types. */
public record LiteralChecker(BodyChecker body) {

    public static TypedTerm of(Expr.Literal literal) {
        Type type = switch (literal.value()) {
            case Long _ -> Type.INT;
            case Double _ -> Type.FLOAT;
            case String _ -> Type.STRING;
            case Boolean _ -> Type.BOOL;
            case null, default -> Type.NIL;
        };
        return new TypedTerm(type, new Term.Literal(ConstantEvaluator.of(literal)));
    }

    TypedTerm template(Expr.Template template) {
        return new TypedTerm(
                Type.STRING,
                Terms.counted(
                        Opcode.CONCAT,
                        template.parts().stream()
                                .map(part -> body.expect(part, Type.ANY))
                                .toList()));
    }

    /** The expected type of an element: the container's type argument, Any if Any is expected, or else null. */
    private static @Nullable Type wantedPart(@Nullable Type wanted, String container, int index) {
        Type inside = CoercionChecker.inside(wanted);
        return inside == null ? null : inside.is(container) ? inside.part(index) : inside.is("Any") ? inside : null;
    }

    private CoercionChecker.Joined joined(List<CoercionChecker.Part> parts, @Nullable Type wanted, String what) {
        CoercionChecker.Joined joined = new CoercionChecker(body).join(parts, wanted, what);
        return parts.isEmpty() && wanted != null ? new CoercionChecker.Joined(wanted, List.of()) : joined;
    }

    TypedTerm array(Expr.ArrayOf array, @Nullable Type wanted) {
        Type element = wantedPart(wanted, "Array", 0);
        List<CoercionChecker.Part> parts = new ArrayList<>();
        for (Expr item : array.elements()) {
            // In nested arrays, the Ints of later rows are coerced to Float where the first row has Floats.
            Type first = parts.isEmpty() ? Type.ANY : parts.getFirst().typed().type();
            boolean followsFirst = element == null && !first.isNumber() && first.contains(part -> part.is("Float"));
            parts.add(new CoercionChecker.Part(body.check(item, followsFirst ? first : element), item));
        }
        CoercionChecker.Joined elements = joined(parts, element, "elements");
        return new TypedTerm(Type.of("Array", elements.type()), Terms.counted(Opcode.BUILD_ARRAY, elements.terms()));
    }

    TypedTerm tuple(Expr.TupleOf tuple, @Nullable Type wanted) {
        List<Type> types = new ArrayList<>();
        List<Term> terms = new ArrayList<>();
        for (Expr element : tuple.elements()) {
            Type part = wantedPart(wanted, TypeRef.TUPLE, types.size());
            TypedTerm typed = part == null || part.is("Any")
                    ? body.check(element, part)
                    : new TypedTerm(part, body.expect(element, part));
            types.add(typed.type());
            terms.add(typed.term());
        }
        return types.isEmpty()
                ? TypedTerm.NIL
                : new TypedTerm(Type.tuple(types), Terms.counted(Opcode.BUILD_ARRAY, terms));
    }

    /** Values of mixed types make a map of Any, like a JSON object. */
    TypedTerm map(Expr.MapOf map, @Nullable Type wanted) {
        if (map.entries().isEmpty() && wanted != null && wanted.is("Nil")) {
            return TypedTerm.NIL;
        }
        Type key = wantedPart(wanted, "Map", 0);
        Type given = wantedPart(wanted, "Map", 1);
        boolean isFree = given == null || given.resolved() instanceof Type.Unknown;
        Type value = given == null || isFree ? Type.ANY : given;
        List<CoercionChecker.Part> keys = new ArrayList<>();
        List<CoercionChecker.Part> values = new ArrayList<>();
        for (Expr.Entry entry : map.entries()) {
            keys.add(new CoercionChecker.Part(key(spelledOut(entry), key), entry.key()));
            values.add(new CoercionChecker.Part(body.check(entry.value(), value), entry.value()));
        }
        CoercionChecker.Joined joinedKeys = joined(keys, key, "keys");
        CoercionChecker.Joined joinedValues = joined(values, isFree && values.isEmpty() ? given : value, "values");
        List<Term> terms = IntStream.range(0, keys.size())
                .boxed()
                .flatMap(i -> Stream.of(
                        joinedKeys.terms().get(i), joinedValues.terms().get(i)))
                .toList();
        return new TypedTerm(
                Type.of("Map", joinedKeys.type(), joinedValues.type().is("Nil") ? Type.ANY : joinedValues.type()),
                Terms.counted(Opcode.BUILD_MAP, terms));
    }

    /** In {@code { prompt: prompt }} the key is the string "prompt", even though a variable has that name. */
    private static Expr spelledOut(Expr.Entry entry) {
        return entry.key() instanceof Expr.Reference(NamePath word, Range range)
                        && word.isSimple()
                        && entry.value() instanceof Expr.Reference value
                        && value.path().toString().equals(word.toString())
                ? new Expr.Literal(word.toString(), range)
                : entry.key();
    }

    /** A bare word is a string key, unless a variable or a constant has that name. */
    TypedTerm key(Expr key, @Nullable Type wanted) {
        if (key instanceof Expr.Reference(NamePath word, Range _)
                && word.isSimple()
                && body.locals.find(word) == null
                && !(body.checker.nameResolver.lookUp(body.scope, word.toString(), false) instanceof Symbol.Constant)) {
            return new TypedTerm(Type.STRING, Terms.text(word.toString()));
        }
        return body.check(key, wanted);
    }

    TypedTerm range(Expr.RangeOf range) {
        return new TypedTerm(
                Type.RANGE,
                Terms.apply(
                        Opcode.BUILD_RANGE,
                        bound(range.start()),
                        bound(range.end()),
                        range.inclusive() ? Terms.TRUE : Terms.FALSE));
    }

    private Term bound(@Nullable Expr bound) {
        return bound == null ? Terms.NIL : body.expect(bound, Type.INT);
    }
}
