package dev.concerto.compiler.check.expressions;

import dev.concerto.compiler.check.patterns.MatchCoverage;
import dev.concerto.compiler.check.patterns.PatternChecker;
import dev.concerto.compiler.check.program.Term;
import dev.concerto.compiler.check.program.Terms;
import dev.concerto.compiler.check.program.TypedTerm;
import dev.concerto.compiler.check.types.Type;
import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.MatchPattern;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks {@code if} and {@code match}. */
record BranchChecker(BodyChecker body) {

    TypedTerm choose(Expr.If branch, @Nullable Type wanted) {
        Expr otherwise = branch.otherwise();
        LocalScopes locals = body.locals;
        record Taken(Term condition, LocalScopes.State untaken, TypedTerm then) {}
        Taken taken = locals.scoped(
                branch.then().range(),
                () -> new Taken(
                        condition(branch.condition()),
                        locals.state,
                        otherwise == null
                                ? new TypedTerm(Type.NIL, new BlockChecker(body).discard(branch.then()))
                                : body.check(branch.then(), wanted)));
        LocalScopes.State afterThen = locals.state;
        locals.state = taken.untaken();
        TypedTerm other = otherwise == null ? TypedTerm.NIL : body.checkStatement(otherwise, wanted);
        locals.state = afterThen.or(locals.state);
        if (otherwise == null) {
            return new TypedTerm(
                    Type.NIL,
                    new Term.If(taken.condition(), Terms.then(taken.then().term(), Terms.NIL), Terms.NIL));
        }
        CoercionChecker.Joined joined = new CoercionChecker(body)
                .join(
                        List.of(
                                new CoercionChecker.Part(taken.then(), branch.then()),
                                new CoercionChecker.Part(other, otherwise)),
                        wanted,
                        "branches");
        return new TypedTerm(
                joined.type(),
                new Term.If(
                        taken.condition(),
                        joined.terms().getFirst(),
                        joined.terms().getLast()));
    }

    Term condition(Expr condition) {
        TypedTerm value = body.infer(condition);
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

    /** Checks {@code let PATTERN = value} as a condition. Its variables are declared in the caller's scope. */
    TypedTerm matches(Expr.Matches test) {
        List<Term> steps = new ArrayList<>();
        TypedTerm value = body.infer(test.value());
        return new TypedTerm(
                Type.BOOL,
                Terms.after(
                        steps,
                        new PatternChecker(body)
                                .declare(test.pattern(), subject(value, steps))
                                .test()));
    }

    /** The {@code else} block is checked first, since the pattern's variables are not in scope there. */
    Term letElse(MatchPattern pattern, TypedTerm value, Expr.Block otherwise) {
        LocalScopes.State before = body.locals.state;
        TypedTerm leaving = body.infer(otherwise);
        if (!leaving.type().is("Never") && !body.locals.state.unreachable()) {
            body.error(
                    otherwise.range(),
                    "the `else` of a `let` must not go on to the next statement",
                    "end it with `return`, `throw`, `break`, `continue` or `panic`");
        }
        body.locals.state = before;
        List<Term> steps = new ArrayList<>();
        Term test =
                new PatternChecker(body).declare(pattern, subject(value, steps)).test();
        return Terms.after(steps, new Term.If(test, Terms.NIL, leaving.term()));
    }

    private static TypedTerm subject(TypedTerm value, List<Term> steps) {
        return new TypedTerm(value.type(), Terms.stable(value.term(), steps));
    }

    TypedTerm match(Expr.Match match, @Nullable Type wanted) {
        List<Term> steps = new ArrayList<>();
        TypedTerm subject = subject(body.infer(match.value()), steps);
        LocalScopes.State before = body.locals.state;
        LocalScopes.State after = LocalScopes.State.UNREACHABLE;
        List<Term> tests = new ArrayList<>();
        List<MatchCoverage.Case> covered = new ArrayList<>();
        List<CoercionChecker.Part> results = new ArrayList<>();
        boolean patternsAreValid = true;
        for (Expr.Arm arm : match.arms()) {
            body.locals.state = before;
            if (!covered.isEmpty() && covered.getLast() instanceof MatchCoverage.Anything) {
                body.warn(arm.pattern().range(), "this arm is unreachable", "the arm before it takes every value");
            }
            patternsAreValid &=
                    body.locals.scoped(arm.pattern().range().to(arm.body().range()), () -> {
                        int errors = body.checker.report.errors();
                        PatternChecker.Checked pattern = new PatternChecker(body).declare(arm.pattern(), subject);
                        boolean isValid = errors == body.checker.report.errors();
                        tests.add(
                                arm.guard() == null
                                        ? pattern.test()
                                        : Terms.and(pattern.test(), condition(arm.guard())));
                        if (arm.guard() == null) {
                            covered.add(pattern.covers());
                        }
                        results.add(new CoercionChecker.Part(body.checkStatement(arm.body(), wanted), arm.body()));
                        return isValid;
                    });
            after = after.or(body.locals.state);
        }
        body.locals.state = match.arms().isEmpty() ? before : after;
        String missing = patternsAreValid ? MatchCoverage.missing(covered) : null;
        if (missing != null && !subject.type().isOpen()) {
            body.error(
                    match.value().range(),
                    "this `match` is not exhaustive: `" + missing + "` is not covered",
                    missing.equals("_") ? "add a last arm `_ => ...`" : "add an arm for it, or `_ => ...`");
        }
        CoercionChecker.Joined joined = new CoercionChecker(body).join(results, wanted, "branches");
        // As in the reference, a match on a value of unknown type yields nil if no arm matches.
        Term term = subject.type().isOpen()
                ? Terms.NIL
                : PatternChecker.noMatch("no arm of this `match` takes ", subject.term());
        for (int i = tests.size() - 1; i >= 0; i--) {
            term = new Term.If(
                    body.at(match.arms().get(i).pattern().range(), tests.get(i)),
                    joined.terms().get(i),
                    term);
        }
        return new TypedTerm(joined.type(), Terms.after(steps, term));
    }
}
