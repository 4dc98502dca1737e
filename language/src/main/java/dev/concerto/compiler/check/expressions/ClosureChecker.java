package dev.concerto.compiler.check.expressions;

import dev.concerto.compiler.check.patterns.PatternChecker;
import dev.concerto.compiler.check.program.LocalVariable;
import dev.concerto.compiler.check.program.Term;
import dev.concerto.compiler.check.program.Terms;
import dev.concerto.compiler.check.program.TypedTerm;
import dev.concerto.compiler.check.types.Type;
import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.MatchPattern;
import dev.concerto.text.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks closures, and the code that is compiled to closures: tasks and handlers. */
record ClosureChecker(BodyChecker body) {

    /** A checked closure. */
    record Made(Type result, Term.Closure term) {}

    TypedTerm check(Expr.Closure closure, @Nullable Type wanted) {
        Type hint = CoercionChecker.inside(wanted);
        boolean hinted = hint != null
                && hint.is(TypeRef.FUNCTION)
                && hint.parts().size() == closure.params().size() + 1;
        List<Type> params = new ArrayList<>();
        for (Expr.ClosureParam param : closure.params()) {
            params.add(body.checker.types.resolveOr(
                    body.scope, param.type(), hint != null && hinted ? hint.part(params.size()) : Type.ANY));
        }
        Type result = body.checker.types.resolveOr(
                body.scope,
                closure.result(),
                hint != null && hinted ? hint.parts().getLast() : new Type.Unknown());
        Made made = make(
                closure.params().stream().map(Expr.ClosureParam::pattern).toList(),
                params,
                closure.body(),
                result,
                FunctionContext.Kind.CLOSURE);
        return new TypedTerm(Type.function(params, made.result()), made.term());
    }

    /** Checks code that runs as a task. Its errors propagate to the awaiting code, whatever its result type. */
    Made task(List<MatchPattern> patterns, List<Type> params, Expr code, @Nullable Type wanted) {
        return make(patterns, params, code, wanted == null ? new Type.Unknown() : wanted, FunctionContext.Kind.TASK);
    }

    Made make(List<MatchPattern> patterns, List<Type> params, Expr code, Type result, FunctionContext.Kind kind) {
        FunctionContext outer = body.frame;
        LocalScopes.State before = body.locals.state;
        body.frame = new FunctionContext(result, kind);
        body.locals.depth++;
        Made made = body.locals.scoped(code.range(), () -> inside(patterns, params, code, result, kind));
        if (kind == FunctionContext.Kind.TASK) {
            (outer.tries.isEmpty() ? outer.raised : outer.tries.element()).addAll(body.frame.raised);
        } else {
            new ReturnAndThrowChecker(body).checkRaised(made.result());
        }
        body.locals.depth--;
        body.locals.state = before;
        body.frame = outer;
        return made;
    }

    private Made inside(
            List<MatchPattern> patterns, List<Type> params, Expr code, Type result, FunctionContext.Kind kind) {
        List<LocalVariable> locals = new ArrayList<>();
        List<Term> steps = new ArrayList<>();
        for (MatchPattern pattern : patterns) {
            Type type = params.get(locals.size());
            if (pattern instanceof MatchPattern.Binding name && name.inner() == null) {
                locals.add(body.locals.parameter(name.name(), type, name.mutable()));
            } else {
                locals.add(LocalVariable.temporary("argument"));
                steps.add(new PatternChecker(body).bind(pattern, new TypedTerm(type, new Term.Load(locals.getLast()))));
            }
        }
        TypedTerm value = body.checkStatement(code, result.is("Nil") ? Type.ANY : result);
        Term term = result.is("Nil")
                ? Terms.then(value.term(), Terms.NIL)
                : new CoercionChecker(body).convert(value, result, code);
        Type actual = result.is("Any") ? value.type() : result;
        Supplier<TypeRef> spelt =
                () -> kind == FunctionContext.Kind.TASK ? TypeRef.named("Task") : body.checker.irTypes.of(actual);
        return new Made(actual, new Term.Closure(locals, spelt, Terms.after(steps, term)));
    }
}
