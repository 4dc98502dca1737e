package dev.concerto.compiler.check.expressions;

import dev.concerto.compiler.check.program.LocalVariable;
import dev.concerto.compiler.check.program.Term;
import dev.concerto.compiler.check.program.Terms;
import dev.concerto.compiler.check.program.TypedTerm;
import dev.concerto.compiler.check.types.Type;
import dev.concerto.compiler.syntax.Expr;
import dev.concerto.ir.Opcode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks {@code return}, {@code throw}, {@code ?} and {@code try}. */
record ReturnAndThrowChecker(BodyChecker body) {

    TypedTerm giveBack(Expr.Return exit) {
        Type result = body.frame.result;
        Term value = exit.value() == null
                ? new CoercionChecker(body).convert(TypedTerm.NIL, result, exit)
                : body.expect(
                        exit.value(),
                        body.frame.kind == FunctionContext.Kind.ENTRY && result.is("Nil") ? Type.ANY : result);
        if (body.frame.kind == FunctionContext.Kind.TASK) {
            body.error(
                    exit.range(),
                    "`return` cannot be used here: this code does not run as part of a function",
                    "in a task or a `parallel for`, the last expression is the value");
        }
        return new TypedTerm(Type.NEVER, new Term.Return(value));
    }

    TypedTerm raise(Expr.Throw exit) {
        TypedTerm error = body.infer(exit.error());
        note(new FunctionContext.Raised(error.type(), exit.error().range(), true));
        return new TypedTerm(Type.NEVER, Terms.apply(Opcode.THROW, error.term()));
    }

    private void note(FunctionContext.Raised raised) {
        (body.frame.tries.isEmpty() ? body.frame.raised : body.frame.tries.element()).add(raised);
    }

    TypedTerm propagate(Expr.Propagate propagate, @Nullable Type wanted) {
        TypedTerm value = body.check(propagate.value(), hintFor(propagate.value(), wanted));
        Type type = value.type();
        if (!type.is("Result") && !type.is("Option") && !type.isOpen()) {
            return body.error(
                    propagate.range(), "`?` needs a Result or an Option, not " + type.shown(), "remove the `?`");
        }
        if (type.is("Result") || (type.is("Option") && !body.frame.result.is("Option"))) {
            note(new FunctionContext.Raised(type.part(1), propagate.range(), false));
        }
        return new TypedTerm(type.part(0), Terms.apply(Opcode.PROPAGATE, value.term()));
    }

    /**
     * The expected type of the operand of {@code ?}, so that {@code let t: Ticket = m.execute_with_schema(p)?} infers
     * its schema.
     */
    private static @Nullable Type hintFor(Expr value, @Nullable Type wanted) {
        Expr call = value instanceof Expr.Await await ? await.value() : value;
        Type inside = CoercionChecker.inside(wanted);
        return inside != null
                        && inside.declaration() != null
                        && (call instanceof Expr.Call || call instanceof Expr.MethodCall)
                ? Type.of("Result", inside, new Type.Unknown())
                : null;
    }

    /** Checks the errors that escape the current function against its result type, once that has been inferred. */
    void checkRaised(Type result) {
        for (FunctionContext.Raised raised : body.frame.raised) {
            if (result.is("Result")) {
                checkConverts(raised, result.part(1));
            } else if (!raised.byThrow() && body.frame.kind == FunctionContext.Kind.FUNCTION && !result.isOpen()) {
                body.error(
                        raised.range(),
                        result.is("Option")
                                ? "`?` on a Result cannot be used in a function that returns Option"
                                : "`?` can only be used in a function that returns Result or Option, and this one returns "
                                        + result.shown(),
                        result.is("Option")
                                ? "turn it into an Option with `.ok()`"
                                : "change the return type, or handle the failure with `match` or `try`");
            }
        }
    }

    private void checkConverts(FunctionContext.Raised raised, Type target) {
        if (body.fits(raised.error(), target) || body.checker.implementations.converts(raised.error(), target)) {
            return;
        }
        String message = "the error is " + raised.error().shown() + ", but the function fails with " + target.shown();
        String help = "convert it with `.map_err(...)`, or add `impl From<"
                + raised.error().shown().replace("`", "") + "> for "
                + target.shown().replace("`", "") + "`";
        if (raised.byThrow()) {
            // Only a warning: as in the reference, a typed catch in a caller still receives the error.
            body.warn(raised.range(), message, help);
        } else {
            body.error(raised.range(), message, help);
        }
    }

    TypedTerm attempt(Expr.Try attempt, @Nullable Type wanted) {
        LocalScopes.State before = body.locals.state;
        boolean hasCatch = !attempt.catches().isEmpty();
        body.frame.tries.push(new ArrayList<>());
        TypedTerm value = body.check(
                attempt.body(), hasCatch ? wanted : wanted != null && wanted.is("Result") ? wanted.part(0) : null);
        List<FunctionContext.Raised> raised = body.frame.tries.pop();
        LocalScopes.State after = body.locals.state;
        if (!hasCatch) {
            body.locals.state = before.or(after);
            return asResult(value, raised);
        }
        List<CoercionChecker.Part> parts = new ArrayList<>(List.of(new CoercionChecker.Part(value, attempt.body())));
        List<LocalVariable> errors = new ArrayList<>();
        for (Expr.Catch clause : attempt.catches()) {
            body.locals.state = before;
            parts.add(new CoercionChecker.Part(
                    body.locals.scoped(clause.body().range(), () -> {
                        errors.add(
                                clause.binding() == null
                                        ? LocalVariable.temporary("error")
                                        : body.locals.parameter(clause.binding(), caughtBy(clause), false));
                        return body.check(clause.body(), wanted);
                    }),
                    clause.body()));
            after = after.or(body.locals.state);
        }
        body.locals.state = after;
        CoercionChecker.Joined joined = new CoercionChecker(body).join(parts, wanted, "branches");
        List<Term.Catch> catches = new ArrayList<>();
        for (Expr.Catch clause : attempt.catches()) {
            catches.add(new Term.Catch(
                    clause.type() == null ? null : body.checker.irTypes.of(caughtBy(clause)),
                    errors.get(catches.size()),
                    joined.terms().get(catches.size() + 1)));
        }
        return new TypedTerm(joined.type(), new Term.Try(joined.terms().getFirst(), catches));
    }

    private Type caughtBy(Expr.Catch clause) {
        return body.checker.types.resolveOr(body.scope, clause.type(), Type.ANY);
    }

    private TypedTerm asResult(TypedTerm value, List<FunctionContext.Raised> raised) {
        Type common = raised.isEmpty() ? Type.ANY : raised.getFirst().error();
        Type error = raised.stream().allMatch(other -> body.fits(other.error(), common)) ? common : Type.ANY;
        LocalVariable caught = LocalVariable.temporary("error");
        Term term = new Term.Try(
                Terms.builtin("Ok", value.term()),
                List.of(new Term.Catch(null, caught, Terms.builtin("Err", new Term.Load(caught)))));
        return new TypedTerm(Type.of("Result", value.type().is("Never") ? Type.ANY : value.type(), error), term);
    }
}
