package dev.concerto.compiler.check.expressions;

import dev.concerto.compiler.check.program.LocalVariable;
import dev.concerto.compiler.check.program.Term;
import dev.concerto.compiler.check.program.Terms;
import dev.concerto.compiler.check.program.TypedTerm;
import dev.concerto.compiler.check.types.Type;
import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.ir.Instruction;
import dev.concerto.ir.IrFunction;
import dev.concerto.ir.Opcode;
import java.util.ArrayList;
import java.util.List;

/** Checks assignments, and that their targets are mutable. */
record AssignmentChecker(BodyChecker body) {

    TypedTerm check(Expr.Assign assign) {
        LocalVariable variable =
                assign.target() instanceof Expr.Reference reference ? body.locals.find(reference.path()) : null;
        if (variable != null && assign.operator() == null) {
            body.note(new Name(variable.name(), assign.target().range()), variable);
            return toVariable(variable, assign);
        }
        int errors = body.checker.report.errors();
        TypedTerm target = assign.target() instanceof Expr.Index index ? element(index) : body.infer(assign.target());
        List<Term> steps = new ArrayList<>();
        Term place = assign.operator() == null ? target.term() : withStableKeys(target.term(), steps);
        Term value = assign.operator() == null
                ? body.expect(assign.value(), target.type())
                : new CoercionChecker(body)
                        .convert(
                                new OperatorChecker(body)
                                        .arithmetic(
                                                assign.operator(),
                                                new TypedTerm(target.type(), place),
                                                body.infer(assign.value()),
                                                assign.range()),
                                target.type(),
                                assign.value());
        if (errors < body.checker.report.errors() || place.bare().equals(Terms.NIL)) {
            return TypedTerm.NIL;
        }
        if (!requireMutable(place, assign.target().range(), "assign to")) {
            body.error(assign.target().range(), "only a variable, a field or an element can be assigned to");
        }
        return new TypedTerm(
                Type.NIL, Terms.after(steps, store(place, value, assign.target().range())));
    }

    private TypedTerm element(Expr.Index index) {
        Type container = body.checkAhead(index.object()).type();
        TypedTerm element = body.infer(index);
        if (container.is("String") || container.is("Range") || index.index() instanceof Expr.RangeOf) {
            return body.error(
                    index.range(),
                    "cannot assign to a part of " + container.shown() + " in this way",
                    "build a new value");
        }
        return element;
    }

    private Term store(Term place, Term value, Range range) {
        return switch (place.bare()) {
            case Term.Load(LocalVariable local) -> new Term.Store(local, value);
            case Term.Apply(Instruction get, List<Term> operands)
            when get.op() == Opcode.FIELD_GET -> Terms.named(Opcode.FIELD_SET, get.name(), operands.getFirst(), value);
            case Term.Apply(Instruction get, List<Term> operands)
            when get.op() == Opcode.INDEX_GET ->
                Terms.apply(Opcode.INDEX_SET, operands.getFirst(), operands.getLast(), value);
            case Term.Apply(Instruction get, List<Term> _)
            when get.op() == Opcode.LOAD_GLOBAL && !body.checker.constants.isName(get.name()) ->
                body.error(range, "`" + get.name() + "` is not a variable").term();
            default -> Terms.NIL;
        };
    }

    private TypedTerm toVariable(LocalVariable variable, Expr.Assign assign) {
        Term value = body.expect(assign.value(), variable.type);
        boolean isFirst = variable.deferred
                && variable.depth == body.locals.depth
                && !body.locals.state.maybeSet().contains(variable);
        if (!isFirst) {
            requireMutable(new Term.Load(variable), assign.target().range(), "assign to");
        }
        if (variable.deferred) {
            body.locals.state = body.locals.state.setting(variable);
        }
        return new TypedTerm(Type.NIL, new Term.Store(variable, value));
    }

    private static boolean isStep(Instruction instruction) {
        return instruction.op() == Opcode.FIELD_GET || instruction.op() == Opcode.INDEX_GET;
    }

    /** Saves the target's indexes in temporaries, so that {@code xs[f()] += 1} calls {@code f} only once. */
    private Term withStableKeys(Term place, List<Term> steps) {
        if (place instanceof Term.At at) {
            return new Term.At(at.file(), at.range(), at.isStatement(), withStableKeys(at.term(), steps));
        }
        if (!(place instanceof Term.Apply(Instruction get, List<Term> operands)) || !isStep(get)) {
            return place;
        }
        Term object = withStableKeys(operands.getFirst(), steps);
        return new Term.Apply(
                get, operands.size() == 1 ? List.of(object) : List.of(object, Terms.stable(operands.getLast(), steps)));
    }

    /**
     * Reports an error if the target's root variable is immutable. Returns false if the target is a temporary value.
     */
    boolean requireMutable(Term place, Range range, String verb) {
        Term root = place.bare();
        boolean isWhole = true;
        while (root instanceof Term.Apply(Instruction get, List<Term> operands) && isStep(get)) {
            root = operands.getFirst().bare();
            isWhole = false;
        }
        if (root instanceof Term.Apply(Instruction load, List<Term> _) && load.op() == Opcode.LOAD_GLOBAL) {
            if (body.checker.constants.isName(load.name())) {
                body.error(
                        range,
                        "cannot " + verb + " the constant `" + load.name() + "`",
                        "copy it into a `let mut` variable");
            }
            return true;
        }
        if (!(root instanceof Term.Load(LocalVariable local))) {
            return false;
        }
        boolean isSelf = local.name().equals(IrFunction.SELF);
        boolean isShared = !isWhole && (local.type.is("Tool") || local.type.is("HashMap"));
        if (local.depth < body.locals.depth && !isShared) {
            body.error(
                    range,
                    "cannot " + verb + " `" + local.name()
                            + "` here: a closure or a task has its own copy of what it captures",
                    "return the value, or keep shared state in a hashmap");
        } else if (!local.mutable && (isSelf || !isShared)) {
            body.error(
                    range,
                    "cannot " + verb + " immutable binding `" + local.name() + "`",
                    isSelf ? "take it as `mut self`" : "declare it as `mut " + local.name() + "`");
        }
        return true;
    }
}
