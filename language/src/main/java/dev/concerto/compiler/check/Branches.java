package dev.concerto.compiler.check;

import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.MatchPattern;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code if} and {@code match}. */
record Branches(Body body) {

    Typed choose(Expr.If branch, @Nullable Type wanted) {
        Expr otherwise = branch.otherwise();
        Locals locals = body.locals;
        record Taken(Term condition, Locals.State untaken, Typed then) {}
        Taken taken = locals.scoped(
                branch.then().range(),
                () -> new Taken(
                        condition(branch.condition()),
                        locals.state,
                        otherwise == null
                                ? new Typed(Type.NIL, new Blocks(body).discard(branch.then()))
                                : body.check(branch.then(), wanted)));
        Locals.State afterThen = locals.state;
        locals.state = taken.untaken();
        Typed other = otherwise == null ? Typed.NIL : body.checkStatement(otherwise, wanted);
        locals.state = afterThen.or(locals.state);
        if (otherwise == null) {
            return new Typed(
                    Type.NIL,
                    new Term.If(taken.condition(), Terms.then(taken.then().term(), Terms.NIL), Terms.NIL));
        }
        Coercions.Joined joined = new Coercions(body)
                .join(
                        List.of(new Coercions.Part(taken.then(), branch.then()), new Coercions.Part(other, otherwise)),
                        wanted,
                        "branches");
        return new Typed(
                joined.type(),
                new Term.If(
                        taken.condition(),
                        joined.terms().getFirst(),
                        joined.terms().getLast()));
    }

    Term condition(Expr condition) {
        Typed value = body.infer(condition);
        if (!body.fits(value.type(), Type.BOOL)) {
            body.error(
                    condition.range(),
                    "expected `Bool`, found " + value.type().shown(),
                    condition instanceof Expr.Assign
                            ? "to compare, write `==`"
                            : "a condition must be a Bool: compare the value with something");
        }
        return value.term();
    }

    /** {@code let PATTERN = value} as a condition. Its variables stay in view until the caller's scope ends. */
    Typed matches(Expr.Matches test) {
        List<Term> steps = new ArrayList<>();
        Typed value = body.infer(test.value());
        return new Typed(
                Type.BOOL,
                Terms.after(
                        steps,
                        new Patterns(body)
                                .declare(test.pattern(), subject(value, steps))
                                .test()));
    }

    /** The block is checked first, since it does not see the pattern's variables. */
    Term letElse(MatchPattern pattern, Typed value, Expr.Block otherwise) {
        Locals.State before = body.locals.state;
        Typed leaving = body.infer(otherwise);
        if (!leaving.type().is("Never") && !body.locals.state.unreachable()) {
            body.error(
                    otherwise.range(),
                    "the `else` of a `let` must not go on to the next statement",
                    "end it with `return`, `throw`, `break`, `continue` or `panic`");
        }
        body.locals.state = before;
        List<Term> steps = new ArrayList<>();
        Term test = new Patterns(body).declare(pattern, subject(value, steps)).test();
        return Terms.after(steps, new Term.If(test, Terms.NIL, leaving.term()));
    }

    private static Typed subject(Typed value, List<Term> steps) {
        return new Typed(value.type(), Terms.stable(value.term(), steps));
    }

    Typed match(Expr.Match match, @Nullable Type wanted) {
        List<Term> steps = new ArrayList<>();
        Typed subject = subject(body.infer(match.value()), steps);
        Locals.State before = body.locals.state;
        Locals.State after = Locals.State.UNREACHABLE;
        List<Term> tests = new ArrayList<>();
        List<Coverage.Case> covered = new ArrayList<>();
        List<Coercions.Part> results = new ArrayList<>();
        boolean patternsAreValid = true;
        for (Expr.Arm arm : match.arms()) {
            body.locals.state = before;
            if (!covered.isEmpty() && covered.getLast() instanceof Coverage.Anything) {
                body.warn(arm.pattern().range(), "this arm is unreachable", "the arm before it takes every value");
            }
            patternsAreValid &=
                    body.locals.scoped(arm.pattern().range().to(arm.body().range()), () -> {
                        int errors = body.checker.report.errors();
                        Patterns.Checked pattern = new Patterns(body).declare(arm.pattern(), subject);
                        boolean isValid = errors == body.checker.report.errors();
                        tests.add(
                                arm.guard() == null
                                        ? pattern.test()
                                        : Terms.and(pattern.test(), condition(arm.guard())));
                        if (arm.guard() == null) {
                            covered.add(pattern.covers());
                        }
                        results.add(new Coercions.Part(body.checkStatement(arm.body(), wanted), arm.body()));
                        return isValid;
                    });
            after = after.or(body.locals.state);
        }
        body.locals.state = match.arms().isEmpty() ? before : after;
        String missing = patternsAreValid ? Coverage.missing(covered) : null;
        if (missing != null && !subject.type().isOpen()) {
            body.error(
                    match.value().range(),
                    "this `match` is not exhaustive: `" + missing + "` is not covered",
                    missing.equals("_") ? "add a last arm `_ => ...`" : "add an arm for it, or `_ => ...`");
        }
        Coercions.Joined joined = new Coercions(body).join(results, wanted, "branches");
        // On a value of unknown type that no arm takes, the reference gives nil.
        Term term =
                subject.type().isOpen() ? Terms.NIL : Patterns.noMatch("no arm of this `match` takes ", subject.term());
        for (int i = tests.size() - 1; i >= 0; i--) {
            term = new Term.If(
                    body.at(match.arms().get(i).pattern().range(), tests.get(i)),
                    joined.terms().get(i),
                    term);
        }
        return new Typed(joined.type(), Terms.after(steps, term));
    }
}
