package dev.concerto.compiler.check.expressions;

import dev.concerto.compiler.check.program.LocalVariable;
import dev.concerto.compiler.check.program.Term;
import dev.concerto.compiler.check.program.Terms;
import dev.concerto.compiler.check.program.TypedTerm;
import dev.concerto.compiler.check.types.Type;
import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.Expr.Operator;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.ir.Opcode;
import dev.concerto.text.Json;
import dev.concerto.text.TypeRef;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Checks unary and binary operators. */
record OperatorChecker(BodyChecker body) {

    TypedTerm negate(Expr.Negate negate) {
        TypedTerm operand = body.infer(negate.operand());
        if (!operand.type().isNumber() && !isUnchecked(operand.type())) {
            return body.error(
                    negate.range(),
                    "cannot negate " + operand.type().shown(),
                    CoercionChecker.unwrapAdvice(operand.type()));
        }
        if (operand.term().bare() instanceof Term.Literal(JsonNode number) && number.isNumber()) {
            return new TypedTerm(
                    operand.type(),
                    number.isIntegralNumber()
                            ? Terms.integer(-number.longValue())
                            : new Term.Literal(Json.NODES.numberNode(-number.doubleValue())));
        }
        return new TypedTerm(operand.type(), Terms.apply(Opcode.NEG, operand.term()));
    }

    /** Operators on a type parameter are checked at run time, since no trait declares them. */
    private static boolean isUnchecked(Type type) {
        return type.isOpen() || type.resolved() instanceof Type.Parameter;
    }

    TypedTerm binary(Expr.Binary binary, @Nullable Type wanted) {
        return switch (binary.operator()) {
            case AND, OR -> logical(binary);
            case COALESCE -> coalesce(binary, wanted);
            case IN -> membership(binary);
            case EQUAL, NOT_EQUAL, LESS, GREATER, LESS_OR_EQUAL, GREATER_OR_EQUAL -> comparison(binary);
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER, POWER ->
                arithmetic(binary.operator(), body.infer(binary.left()), body.infer(binary.right()), binary.range());
        };
    }

    TypedTerm arithmetic(Operator operator, TypedTerm left, TypedTerm right, Range range) {
        Type type = resultOf(operator, left.type(), right.type());
        if (type == null) {
            boolean joinsText = operator == Operator.ADD
                    && (left.type().isText() || right.type().isText());
            return mismatch(
                    operator,
                    left.type(),
                    right.type(),
                    range,
                    joinsText ? "use interpolation, as in \"text ${value}\", or `.to_string()`" : "");
        }
        return new TypedTerm(
                type,
                operator == Operator.POWER
                        ? Terms.builtin("std::math::pow", left.term(), right.term())
                        : Terms.apply(opcodeOf(operator), left.term(), right.term()));
    }

    private static @Nullable Type resultOf(Operator operator, Type left, Type right) {
        if (operator == Operator.ADD && (left.isText() || right.isText())) {
            return (left.isText() || isUnchecked(left)) && (right.isText() || isUnchecked(right)) ? Type.STRING : null;
        }
        if (!(left.isNumber() || isUnchecked(left)) || !(right.isNumber() || isUnchecked(right))) {
            return null;
        }
        return isUnchecked(left) || isUnchecked(right)
                ? Type.ANY
                : left.is("Int") && right.is("Int") ? Type.INT : Type.FLOAT;
    }

    private TypedTerm mismatch(Operator operator, Type left, Type right, Range range, String help) {
        String unwrap = CoercionChecker.unwrapAdvice(left.is("Result") || left.is("Option") ? left : right);
        return body.error(
                range,
                "`" + operator.symbol() + "` cannot be used on " + left.shown() + " and " + right.shown(),
                unwrap.isEmpty() ? help : unwrap);
    }

    private static Opcode opcodeOf(Operator operator) {
        return switch (operator) {
            case ADD -> Opcode.ADD;
            case SUBTRACT -> Opcode.SUB;
            case MULTIPLY -> Opcode.MUL;
            case DIVIDE -> Opcode.DIV;
            case REMAINDER -> Opcode.MOD;
            case EQUAL -> Opcode.EQ;
            case NOT_EQUAL -> Opcode.NEQ;
            case LESS -> Opcode.LT;
            case GREATER -> Opcode.GT;
            case LESS_OR_EQUAL -> Opcode.LTE;
            case GREATER_OR_EQUAL -> Opcode.GTE;
            case POWER, IN, AND, OR, COALESCE -> throw new IllegalArgumentException(operator + " has no opcode");
        };
    }

    private TypedTerm comparison(Expr.Binary binary) {
        TypedTerm left = body.infer(binary.left());
        TypedTerm right = body.check(
                binary.right(),
                binary.right() instanceof Expr.ArrayOf && left.type().is("Array") ? left.type() : null);
        Type a = left.type();
        Type b = right.type();
        boolean isEquality = binary.operator() == Operator.EQUAL || binary.operator() == Operator.NOT_EQUAL;
        boolean alike =
                a.isOpen() || b.isOpen() || (a.isNumber() && b.isNumber()) || body.fits(a, b) || body.fits(b, a);
        // Any map lookup may yield nil, so any type may be compared with nil, except Option, which is never nil.
        boolean withNil = isEquality && (a.is("Nil") || b.is("Nil")) && !a.is("Option") && !b.is("Option");
        if (!withNil && !(alike && (isEquality || (isOrdered(a) && isOrdered(b))))) {
            mismatch(binary.operator(), a, b, binary.range(), "");
        } else if (isEquality && a.resolved() instanceof Type.Choice) {
            new CoercionChecker(body).convert(right, b.is("String") ? a : b, binary.right());
        }
        return new TypedTerm(Type.BOOL, Terms.apply(opcodeOf(binary.operator()), left.term(), right.term()));
    }

    private static boolean isOrdered(Type type) {
        return isUnchecked(type)
                || type.isNumber()
                || type.isText()
                || type.is("Bool")
                || ((type.is("Array") || type.is(TypeRef.TUPLE))
                        && type.parts().stream().allMatch(OperatorChecker::isOrdered));
    }

    private TypedTerm logical(Expr.Binary binary) {
        Term left = body.expect(binary.left(), Type.BOOL);
        LocalScopes.State without = body.locals.state;
        Term right = body.expect(binary.right(), Type.BOOL);
        body.locals.state = without.or(body.locals.state);
        return new TypedTerm(
                Type.BOOL, binary.operator() == Operator.AND ? Terms.and(left, right) : Terms.or(left, right));
    }

    private TypedTerm membership(Expr.Binary binary) {
        List<Term> steps = new ArrayList<>();
        TypedTerm value = body.infer(binary.left());
        TypedTerm container = body.infer(binary.right());
        Type type = container.type();
        Type element = switch (type.builtin()) {
            case "Array", "Set", "Map", "HashMap" -> type.part(0);
            case "Range" -> Type.INT;
            case "String" -> Type.STRING;
            default -> type.isOpen() ? Type.ANY : null;
        };
        if (element == null) {
            return mismatch(
                    Operator.IN,
                    value.type(),
                    type,
                    binary.range(),
                    "the right side must be an array, a set, a map, a range or a string");
        }
        Term sought = Terms.saved(new CoercionChecker(body).convert(value, element, binary.left()), steps);
        Term within = Terms.stable(container.term(), steps);
        Term isKeyed = Terms.or(
                Terms.typed(Opcode.CHECK_TYPE, TypeRef.named("Map"), within),
                Terms.typed(Opcode.CHECK_TYPE, TypeRef.named("HashMap"), within));
        Term has = Terms.method(within, "has", sought);
        Term contains = Terms.method(within, "contains", sought);
        return new TypedTerm(
                Type.BOOL,
                Terms.after(
                        steps,
                        type.isOpen()
                                ? new Term.If(isKeyed, has, contains)
                                : type.is("Map") || type.is("HashMap") ? has : contains));
    }

    private TypedTerm coalesce(Expr.Binary binary, @Nullable Type wanted) {
        TypedTerm left = body.infer(binary.left());
        if (left.type().is("Result")) {
            left = body.error(
                    binary.left().range(),
                    "`??` takes an Option or a value that may be nil, not "
                            + left.type().shown(),
                    "use `.unwrap_or(default)`");
        }
        Type present =
                left.type().is("Option") ? left.type().part(0) : left.type().is("Nil") ? Type.NEVER : left.type();
        LocalScopes.State without = body.locals.state;
        TypedTerm right = body.check(binary.right(), present.is("Any") ? present : null);
        body.locals.state = without.or(body.locals.state);
        LocalVariable held = LocalVariable.temporary("value");
        Term value = new Term.Load(held);
        if (left.type().is("Option") && right.type().is("Option") && !present.is("Option")) {
            // In `a ?? b ?? c`, `a ?? b` is still an Option.
            Term isPresent = Terms.apply(Opcode.NEQ, Terms.apply(Opcode.NIL_COALESCE_PREP, value), Terms.NIL);
            return new TypedTerm(
                    left.type(),
                    Terms.then(
                            new Term.Store(held, left.term()),
                            new Term.If(
                                    isPresent,
                                    value,
                                    new CoercionChecker(body).convert(right, left.type(), binary.right()))));
        }
        List<CoercionChecker.Part> sides = List.of(
                new CoercionChecker.Part(new TypedTerm(present, value), binary.left()),
                new CoercionChecker.Part(right, binary.right()));
        CoercionChecker.Joined joined =
                new CoercionChecker(body).join(sides, wanted != null && wanted.is("Any") ? wanted : null, "branches");
        Term choice = new Term.If(
                Terms.apply(Opcode.NEQ, value, Terms.NIL),
                joined.terms().getFirst(),
                joined.terms().getLast());
        return new TypedTerm(
                joined.type(),
                Terms.then(new Term.Store(held, Terms.apply(Opcode.NIL_COALESCE_PREP, left.term())), choice));
    }
}
