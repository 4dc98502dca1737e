package dev.concerto.compiler.check.program;

import dev.concerto.ir.Instruction;
import dev.concerto.ir.Opcode;
import dev.concerto.text.Json;
import dev.concerto.text.TypeRef;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Factory methods for terms. */
public final class Terms {
    public static final Term NIL = new Term.Literal(Json.NODES.nullNode());
    public static final Term TRUE = new Term.Literal(Json.NODES.booleanNode(true));
    public static final Term FALSE = new Term.Literal(Json.NODES.booleanNode(false));

    private Terms() {}

    public static Term text(String value) {
        return new Term.Literal(Json.NODES.stringNode(value));
    }

    public static Term integer(long value) {
        return new Term.Literal(Json.NODES.numberNode(value));
    }

    public static Term apply(Opcode op, Term... operands) {
        return new Term.Apply(Instruction.of(op), List.of(operands));
    }

    /** An instruction that takes its number of operands as an immediate. */
    public static Term counted(Opcode op, List<Term> operands) {
        return new Term.Apply(
                Instruction.of(op).withNumber(op == Opcode.BUILD_MAP ? operands.size() / 2 : operands.size()),
                operands);
    }

    public static Term named(Opcode op, String name, Term... operands) {
        return new Term.Apply(Instruction.of(op).withName(name), List.of(operands));
    }

    public static Term typed(Opcode op, TypeRef type, Term operand) {
        return new Term.Apply(Instruction.of(op).withType(type), List.of(operand));
    }

    public static Term global(String name) {
        return named(Opcode.LOAD_GLOBAL, name);
    }

    public static Term none() {
        return global("None");
    }

    public static Term field(Term object, String name) {
        return named(Opcode.FIELD_GET, name, object);
    }

    public static Term element(Term object, long index) {
        return apply(Opcode.INDEX_GET, object, integer(index));
    }

    public static Term call(Opcode op, String name, @Nullable TypeRef typeArgument, List<Term> operands) {
        int argc = operands.size() - (op == Opcode.CALL_METHOD || name.isEmpty() ? 1 : 0);
        return new Term.Apply(Instruction.of(op).withName(name).withNumber(argc).withType(typeArgument), operands);
    }

    public static Term builtin(String name, Term... arguments) {
        return call(Opcode.CALL_NATIVE, name, null, List.of(arguments));
    }

    public static Term method(Term receiver, String name, Term... arguments) {
        return call(
                Opcode.CALL_METHOD,
                name,
                null,
                Stream.concat(Stream.of(receiver), Stream.of(arguments)).toList());
    }

    public static Term struct(String type, List<String> fields, List<Term> values) {
        return new Term.Apply(
                Instruction.of(Opcode.BUILD_STRUCT)
                        .withType(TypeRef.named(type))
                        .withNumber(values.size())
                        .withValue(Json.strings(fields)),
                values);
    }

    public static Term then(Term step, Term result) {
        return new Term.Sequence(List.of(step), result);
    }

    public static Term after(List<Term> steps, Term result) {
        return steps.isEmpty() ? result : new Term.Sequence(steps, result);
    }

    public static Term and(Term left, Term right) {
        return left.equals(TRUE) ? right : right.equals(TRUE) ? left : new Term.If(left, right, FALSE);
    }

    public static Term or(Term left, Term right) {
        return new Term.If(left, TRUE, right);
    }

    /**
     * A term that is safe to evaluate twice. Unless {@code value} is a literal or a variable, a new step saves it in a
     * temporary.
     */
    public static Term stable(Term value, List<Term> steps) {
        return value.bare() instanceof Term.Literal || value.bare() instanceof Term.Load ? value : saved(value, steps);
    }

    public static Term saved(Term value, List<Term> steps) {
        LocalVariable temporary = LocalVariable.temporary("value");
        steps.add(new Term.Store(temporary, value));
        return new Term.Load(temporary);
    }
}
