package dev.concerto.compiler.check;

import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.MatchPattern;
import dev.concerto.text.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Closures, and the code that runs as one: tasks and handlers. */
record Closures(Body body) {

    /** A checked closure. */
    record Made(Type result, Term.Closure term) {}

    Typed check(Expr.Closure closure, @Nullable Type wanted) {
        Type hint = Coercions.inside(wanted);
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
                Frame.Kind.CLOSURE);
        return new Typed(Type.function(params, made.result()), made.term());
    }

    /** What a task throws goes to the code that awaits it, whatever the task gives. */
    Made task(List<MatchPattern> patterns, List<Type> params, Expr code, @Nullable Type wanted) {
        return make(patterns, params, code, wanted == null ? new Type.Unknown() : wanted, Frame.Kind.TASK);
    }

    Made make(List<MatchPattern> patterns, List<Type> params, Expr code, Type result, Frame.Kind kind) {
        Frame outer = body.frame;
        Locals.State before = body.locals.state;
        body.frame = new Frame(result, kind);
        body.locals.depth++;
        Made made = body.locals.scoped(code.range(), () -> inside(patterns, params, code, result, kind));
        if (kind == Frame.Kind.TASK) {
            (outer.tries.isEmpty() ? outer.raised : outer.tries.element()).addAll(body.frame.raised);
        } else {
            new Failures(body).checkRaised(made.result());
        }
        body.locals.depth--;
        body.locals.state = before;
        body.frame = outer;
        return made;
    }

    private Made inside(List<MatchPattern> patterns, List<Type> params, Expr code, Type result, Frame.Kind kind) {
        List<Local> locals = new ArrayList<>();
        List<Term> steps = new ArrayList<>();
        for (MatchPattern pattern : patterns) {
            Type type = params.get(locals.size());
            if (pattern instanceof MatchPattern.Binding name && name.inner() == null) {
                locals.add(body.locals.parameter(name.name(), type, name.mutable()));
            } else {
                locals.add(Local.temporary("argument"));
                steps.add(new Patterns(body).bind(pattern, new Typed(type, new Term.Load(locals.getLast()))));
            }
        }
        Typed value = body.checkStatement(code, result.is("Nil") ? Type.ANY : result);
        Term term = result.is("Nil")
                ? Terms.then(value.term(), Terms.NIL)
                : new Coercions(body).convert(value, result, code);
        Type actual = result.is("Any") ? value.type() : result;
        Supplier<TypeRef> spelt =
                () -> kind == Frame.Kind.TASK ? TypeRef.named("Task") : body.checker.irTypes.of(actual);
        return new Made(actual, new Term.Closure(locals, spelt, Terms.after(steps, term)));
    }
}
