package dev.concerto.compiler.check.expressions;

import dev.concerto.compiler.check.context.CheckerContext;
import dev.concerto.compiler.check.names.Scope;
import dev.concerto.compiler.check.names.Symbol;
import dev.concerto.compiler.check.program.LocalVariable;
import dev.concerto.compiler.check.program.Term;
import dev.concerto.compiler.check.program.Terms;
import dev.concerto.compiler.check.program.TypedTerm;
import dev.concerto.compiler.check.types.Type;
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

/**
 * Checks the expressions of one function and turns them into terms, delegating to a checker for each kind of
 * expression.
 */
public final class BodyChecker {
    public final CheckerContext checker;
    public final LocalScopes locals = new LocalScopes(local -> note(new Name(local.name(), local.range), local));

    /** The function or the constant that the code belongs to. */
    final @Nullable Symbol owner;

    public Scope scope;
    public FunctionContext frame;

    private final int errorsBefore;
    private final IdentityHashMap<Expr, TypedTerm> checkedAhead = new IdentityHashMap<>();

    public BodyChecker(CheckerContext checker, Scope scope, @Nullable Symbol owner, FunctionContext frame) {
        this.checker = checker;
        this.scope = scope;
        this.owner = owner;
        this.frame = frame;
        errorsBefore = checker.report.errors();
    }

    /**
     * Runs {@code whole} to check the body, then the checks that need all of it: escaping errors and unused variables.
     */
    public Term finish(Function<BodyChecker, Term> whole) {
        Term term = whole.apply(this);
        new ReturnAndThrowChecker(this).checkRaised(frame.result);
        if (checker.report.errors() == errorsBefore) {
            locals.unused()
                    .forEach(local -> warn(
                            local.range,
                            "the variable `" + local.name() + "` is never used",
                            "remove it, or name it `_" + local.name() + "`"));
        }
        return term;
    }

    /** Checks an expression against a required type, and inserts any implicit conversion. */
    public Term expect(Expr expr, Type wanted) {
        return new CoercionChecker(this).convert(check(expr, wanted), wanted, expr);
    }

    public TypedTerm infer(Expr expr) {
        return check(expr, null);
    }

    /** Infers an expression's type early, and caches the result for the later call of {@link #check}. */
    TypedTerm checkAhead(Expr expr) {
        TypedTerm typed = infer(expr);
        checkedAhead.put(expr, typed);
        return typed;
    }

    /**
     * {@code wanted} guides inference and is enforced on branches and elements. The caller converts the result itself.
     */
    public TypedTerm check(Expr expr, @Nullable Type wanted) {
        TypedTerm typed = checkedAhead.containsKey(expr)
                ? checkedAhead.remove(expr)
                : dispatch(expr, wanted == null || wanted.resolved() instanceof Type.Unknown ? null : wanted);
        if (typed.type().is("Never")) {
            locals.state = LocalScopes.State.UNREACHABLE;
        }
        return new TypedTerm(typed.type(), at(expr.range(), typed.term()));
    }

    private TypedTerm dispatch(Expr expr, @Nullable Type wanted) {
        return switch (expr) {
            case Expr.Invalid _ -> TypedTerm.INVALID;
            case Expr.Group group -> check(group.inner(), wanted);
            case Expr.Literal literal -> LiteralChecker.of(literal);
            case Expr.Template template -> new LiteralChecker(this).template(template);
            case Expr.ArrayOf array -> new LiteralChecker(this).array(array, wanted);
            case Expr.TupleOf tuple -> new LiteralChecker(this).tuple(tuple, wanted);
            case Expr.MapOf map -> new LiteralChecker(this).map(map, wanted);
            case Expr.RangeOf range -> new LiteralChecker(this).range(range);
            case Expr.StructOf struct -> new StructLiteralChecker(this).check(struct, wanted);
            case Expr.Reference reference -> new ReferenceChecker(this).check(reference);
            case Expr.Negate negate -> new OperatorChecker(this).negate(negate);
            case Expr.Not not -> new TypedTerm(Type.BOOL, Terms.apply(Opcode.NOT, expect(not.operand(), Type.BOOL)));
            case Expr.Binary binary -> new OperatorChecker(this).binary(binary, wanted);
            case Expr.Cast cast -> new CoercionChecker(this).cast(cast);
            case Expr.Assign assign -> new AssignmentChecker(this).check(assign);
            case Expr.Field field -> new AccessChecker(this).field(field);
            case Expr.Index index -> new AccessChecker(this).index(index);
            case Expr.Call call -> new CallChecker(this).check(call, wanted);
            case Expr.MethodCall call -> new MethodCallChecker(this).check(call, wanted);
            case Expr.Pipe pipe -> check(CallChecker.piped(pipe.value(), pipe.into()), wanted);
            case Expr.Closure closure -> new ClosureChecker(this).check(closure, wanted);
            case Expr.Block block -> new BlockChecker(this).check(block, wanted);
            case Expr.If branch -> new BranchChecker(this).choose(branch, wanted);
            case Expr.Matches test -> new BranchChecker(this).matches(test);
            case Expr.Match match -> new BranchChecker(this).match(match, wanted);
            case Expr.Loop loop -> new LoopChecker(this).loop(loop, wanted);
            case Expr.For loop -> new LoopChecker(this).forEach(loop);
            case Expr.Break exit -> new LoopChecker(this).leave(exit);
            case Expr.Continue next -> new LoopChecker(this).skip(next);
            case Expr.Return exit -> new ReturnAndThrowChecker(this).giveBack(exit);
            case Expr.Throw exit -> new ReturnAndThrowChecker(this).raise(exit);
            case Expr.Propagate value -> new ReturnAndThrowChecker(this).propagate(value, wanted);
            case Expr.Try attempt -> new ReturnAndThrowChecker(this).attempt(attempt, wanted);
            case Expr.Await await -> new ConcurrencyChecker(this).await(await, wanted);
            case Expr.Race race -> new ConcurrencyChecker(this).race(race, wanted);
            case Expr.ParallelFor loop -> new ConcurrencyChecker(this).parallelFor(loop, wanted);
            case Expr.Listen listen -> new ConcurrencyChecker(this).listen(listen);
        };
    }

    public Term at(Range range, Term term) {
        return new Term.At(scope.file, range, false, term);
    }

    Term statement(Range range, Term term) {
        return new Term.At(scope.file, range, true, term);
    }

    /**
     * Checks an expression statement and marks it for the debugger. In a block, a loop or a try, only the inner
     * statements are marked.
     */
    TypedTerm checkStatement(Expr expr, @Nullable Type wanted) {
        TypedTerm typed = check(expr, wanted);
        return expr instanceof Expr.Block || expr instanceof Expr.Loop || expr instanceof Expr.Try
                ? typed
                : new TypedTerm(typed.type(), statement(expr.range(), typed.term()));
    }

    public void note(Name name, LocalVariable variable) {
        checker.indexRecorder.variable(scope, name, variable);
    }

    public boolean fits(Type actual, Type wanted) {
        return checker.unifier.fits(actual, wanted);
    }

    Type resolve(TypeExpr type) {
        return checker.types.resolve(scope, type);
    }

    public TypedTerm error(Range range, String message) {
        return error(range, message, "");
    }

    public TypedTerm error(Range range, String message, String help) {
        checker.report.error(scope, range, message, help);
        return TypedTerm.INVALID;
    }

    TypedTerm unknown(Name name, String message, Supplier<Collection<String>> candidates) {
        checker.report.unknown(scope, name, message, candidates);
        return TypedTerm.INVALID;
    }

    void warn(Range range, String message, String help) {
        checker.report.warn(scope, range, message, help);
    }
}
