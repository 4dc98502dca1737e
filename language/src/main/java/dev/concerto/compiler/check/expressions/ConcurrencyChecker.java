package dev.concerto.compiler.check.expressions;

import dev.concerto.compiler.check.names.Symbol;
import dev.concerto.compiler.check.program.Term;
import dev.concerto.compiler.check.program.Terms;
import dev.concerto.compiler.check.program.TypedTerm;
import dev.concerto.compiler.check.types.Type;
import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.MatchPattern;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.ir.Opcode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks {@code await}, {@code race}, {@code parallel for} and {@code listen}. */
record ConcurrencyChecker(BodyChecker body) {

    TypedTerm await(Expr.Await await, @Nullable Type wanted) {
        Expr value = await.value();
        if (value instanceof Expr.TupleOf tuple) {
            List<ClosureChecker.Made> tasks = tuple.elements().stream()
                    .map(element -> new ClosureChecker(body).task(List.of(), List.of(), element, null))
                    .toList();
            return new TypedTerm(
                    Type.tuple(tasks.stream().map(ClosureChecker.Made::result).toList()),
                    spawned(Opcode.AWAIT_ALL, tasks));
        }
        if (value instanceof Expr.Call call
                && CallChecker.isNamed(call, "emit")
                && body.checker.nameResolver.lookUp(body.scope, "emit", false) instanceof Symbol.Builtin) {
            return new LibraryCallChecker(body).emit(call, Opcode.EMIT_AWAIT);
        }
        // Calls are synchronous, so awaiting any other expression just evaluates it.
        return body.check(value, wanted);
    }

    private static Term spawned(Opcode op, List<ClosureChecker.Made> tasks) {
        return Terms.counted(
                op,
                tasks.stream()
                        .map(task -> Terms.apply(Opcode.SPAWN_ASYNC, task.term()))
                        .toList());
    }

    TypedTerm race(Expr.Race race, @Nullable Type wanted) {
        if (race.runners().isEmpty()) {
            return body.error(race.range(), "`race` needs something to run");
        }
        Type winner = wanted == null ? new Type.Unknown() : wanted;
        return new TypedTerm(
                winner,
                spawned(
                        Opcode.RACE,
                        race.runners().stream()
                                .map(runner -> new ClosureChecker(body).task(List.of(), List.of(), runner, winner))
                                .toList()));
    }

    TypedTerm parallelFor(Expr.ParallelFor loop, @Nullable Type wanted) {
        TypedTerm sequence = body.infer(loop.sequence());
        Type element =
                new LoopChecker(body).elementOf(sequence.type(), loop.sequence().range());
        Type each = wanted == null ? null : wanted.is("Array") ? wanted.part(0) : wanted.is("Any") ? wanted : null;
        ClosureChecker.Made task =
                new ClosureChecker(body).task(List.of(loop.pattern()), List.of(element), loop.body(), each);
        return new TypedTerm(
                Type.of("Array", task.result()), Terms.apply(Opcode.PARALLEL_FOR, sequence.term(), task.term()));
    }

    TypedTerm listen(Expr.Listen listen) {
        Expr.MethodCall call = listen.call();
        TypedTerm agent = body.infer(call.receiver());
        List<Term> prompts = new CallChecker(body).unchecked(call.arguments(), false);
        Map<String, Term.Handler> handlers = new LinkedHashMap<>();
        for (Expr.Handler handler : listen.handlers()) {
            body.checker.declarer.addOnce(
                    body.scope, handlers, new Name(handler.messageType(), handler.range()), handler(handler));
        }
        if (!agent.type().is("Agent")
                || !(agent.type().declaration() instanceof Symbol.Service declared)
                || !call.name().text().equals("execute")
                || prompts.size() != 1) {
            return agent.term().bare().equals(Terms.NIL)
                    ? TypedTerm.INVALID
                    : body.error(
                            call.range(),
                            "`listen` takes `Name.execute(prompt)`, where `Name` is an agent with a `connector`");
        }
        return new TypedTerm(
                Type.of("Result", Type.ANY, Type.of("AgentError")),
                new Term.Listen(declared.irName, prompts.getFirst(), List.copyOf(handlers.values())));
    }

    private Term.Handler handler(Expr.Handler handler) {
        List<Expr.ClosureParam> params = handler.body().params();
        if (params.size() > 1 || handler.messageType().isEmpty()) {
            body.error(
                    handler.range(),
                    "a handler has the name of a message's type, and takes one parameter, the message");
        }
        Type declared = params.isEmpty()
                ? Type.ANY
                : body.checker.types.resolveOr(body.scope, params.getFirst().type(), Type.ANY);
        Type message =
                declared.declaration() instanceof Symbol.Data ? Type.of(AccessChecker.MESSAGE, declared) : declared;
        MatchPattern pattern = params.isEmpty()
                ? new MatchPattern.Wildcard(handler.range())
                : params.getFirst().pattern();
        Term.Closure closure = new ClosureChecker(body)
                .make(List.of(pattern), List.of(message), handler.body().body(), Type.ANY, FunctionContext.Kind.CLOSURE)
                .term();
        return new Term.Handler(handler.messageType(), body.checker.irTypes.forJson(declared), closure);
    }
}
