package dev.concerto.compiler.check;

import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.TypeExpr;
import dev.concerto.ir.Opcode;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks the expressions of one function, and turns them into terms. Each kind of expression has a class of its own. */
final class Body {
    final CheckerContext checker;
    final Locals locals = new Locals(local -> note(new Name(local.name(), local.range), local));

    /** The function or the constant that the code belongs to. */
    final @Nullable Symbol owner;

    Scope scope;
    Frame frame;

    private final int errorsBefore;
    private final IdentityHashMap<Expr, Typed> checkedAhead = new IdentityHashMap<>();

    Body(CheckerContext checker, Scope scope, @Nullable Symbol owner, Frame frame) {
        this.checker = checker;
        this.scope = scope;
        this.owner = owner;
        this.frame = frame;
        errorsBefore = checker.report.errors();
    }

    /** Checks all of the code through {@code whole}, then what can be judged only at the end. */
    Term finish(Function<Body, Term> whole) {
        Term term = whole.apply(this);
        new Failures(this).checkRaised(frame.result);
        if (checker.report.errors() == errorsBefore) {
            locals.unused()
                    .forEach(local -> warn(
                            local.range,
                            "the variable `" + local.name() + "` is never used",
                            "remove it, or name it `_" + local.name() + "`"));
        }
        return term;
    }

    /** An expression that must have a type, converted to it where the language does that by itself. */
    Term expect(Expr expr, Type wanted) {
        return new Coercions(this).convert(check(expr, wanted), wanted, expr);
    }

    Typed infer(Expr expr) {
        return check(expr, null);
    }

    /** Checks an expression before its turn; {@link #check} then gives the same result. */
    Typed checkAhead(Expr expr) {
        Typed typed = infer(expr);
        checkedAhead.put(expr, typed);
        return typed;
    }

    /** {@code wanted} guides inference and is imposed on branches and elements; the caller converts the whole. */
    Typed check(Expr expr, @Nullable Type wanted) {
        Typed typed = checkedAhead.containsKey(expr)
                ? checkedAhead.remove(expr)
                : dispatch(expr, wanted == null || wanted.resolved() instanceof Type.Unknown ? null : wanted);
        if (typed.type().is("Never")) {
            locals.state = Locals.State.UNREACHABLE;
        }
        return new Typed(typed.type(), at(expr.range(), typed.term()));
    }

    private Typed dispatch(Expr expr, @Nullable Type wanted) {
        return switch (expr) {
            case Expr.Invalid _ -> Typed.INVALID;
            case Expr.Group group -> check(group.inner(), wanted);
            case Expr.Literal literal -> Literals.of(literal);
            case Expr.Template template -> new Literals(this).template(template);
            case Expr.ArrayOf array -> new Literals(this).array(array, wanted);
            case Expr.TupleOf tuple -> new Literals(this).tuple(tuple, wanted);
            case Expr.MapOf map -> new Literals(this).map(map, wanted);
            case Expr.RangeOf range -> new Literals(this).range(range);
            case Expr.StructOf struct -> new StructLiterals(this).check(struct, wanted);
            case Expr.Reference reference -> new References(this).check(reference);
            case Expr.Negate negate -> new Operators(this).negate(negate);
            case Expr.Not not -> new Typed(Type.BOOL, Terms.apply(Opcode.NOT, expect(not.operand(), Type.BOOL)));
            case Expr.Binary binary -> new Operators(this).binary(binary, wanted);
            case Expr.Cast cast -> new Coercions(this).cast(cast);
            case Expr.Assign assign -> new Assignments(this).check(assign);
            case Expr.Field field -> new Access(this).field(field);
            case Expr.Index index -> new Access(this).index(index);
            case Expr.Call call -> new Calls(this).check(call, wanted);
            case Expr.MethodCall call -> new MethodCalls(this).check(call, wanted);
            case Expr.Pipe pipe -> check(Calls.piped(pipe.value(), pipe.into()), wanted);
            case Expr.Closure closure -> new Closures(this).check(closure, wanted);
            case Expr.Block block -> new Blocks(this).check(block, wanted);
            case Expr.If branch -> new Branches(this).choose(branch, wanted);
            case Expr.Matches test -> new Branches(this).matches(test);
            case Expr.Match match -> new Branches(this).match(match, wanted);
            case Expr.Loop loop -> new Loops(this).loop(loop, wanted);
            case Expr.For loop -> new Loops(this).forEach(loop);
            case Expr.Break exit -> new Loops(this).leave(exit);
            case Expr.Continue next -> new Loops(this).skip(next);
            case Expr.Return exit -> new Failures(this).giveBack(exit);
            case Expr.Throw exit -> new Failures(this).raise(exit);
            case Expr.Propagate value -> new Failures(this).propagate(value, wanted);
            case Expr.Try attempt -> new Failures(this).attempt(attempt, wanted);
            case Expr.Await await -> new Concurrency(this).await(await, wanted);
            case Expr.Race race -> new Concurrency(this).race(race, wanted);
            case Expr.ParallelFor loop -> new Concurrency(this).parallelFor(loop, wanted);
            case Expr.Listen listen -> new Concurrency(this).listen(listen);
        };
    }

    Term at(Range range, Term term) {
        return new Term.At(scope.file, range, false, term);
    }

    Term statement(Range range, Term term) {
        return new Term.At(scope.file, range, true, term);
    }

    /** Checks an expression that stands as a statement. A block or a loop leaves the stops to its parts. */
    Typed checkStatement(Expr expr, @Nullable Type wanted) {
        Typed typed = check(expr, wanted);
        return expr instanceof Expr.Block || expr instanceof Expr.Loop || expr instanceof Expr.Try
                ? typed
                : new Typed(typed.type(), statement(expr.range(), typed.term()));
    }

    void note(Name name, Local variable) {
        checker.notes.variable(scope, name, variable);
    }

    boolean fits(Type actual, Type wanted) {
        return checker.unifier.fits(actual, wanted);
    }

    Type resolve(TypeExpr type) {
        return checker.types.resolve(scope, type);
    }

    Typed error(Range range, String message) {
        return error(range, message, "");
    }

    Typed error(Range range, String message, String help) {
        checker.report.error(scope, range, message, help);
        return Typed.INVALID;
    }

    Typed unknown(Name name, String message, Supplier<Collection<String>> candidates) {
        checker.report.unknown(scope, name, message, candidates);
        return Typed.INVALID;
    }

    void warn(Range range, String message, String help) {
        checker.report.warn(scope, range, message, help);
    }
}
