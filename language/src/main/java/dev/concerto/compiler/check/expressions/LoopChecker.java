package dev.concerto.compiler.check.expressions;

import static java.util.Objects.requireNonNullElse;

import dev.concerto.compiler.check.patterns.PatternChecker;
import dev.concerto.compiler.check.program.LocalVariable;
import dev.concerto.compiler.check.program.Term;
import dev.concerto.compiler.check.program.Terms;
import dev.concerto.compiler.check.program.TypedTerm;
import dev.concerto.compiler.check.types.Type;
import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.ir.Opcode;
import dev.concerto.text.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks {@code loop}, {@code while} and {@code for}, with {@code break} and {@code continue}. */
record LoopChecker(BodyChecker body) {

    TypedTerm loop(Expr.Loop loop, @Nullable Type wanted) {
        Expr condition = loop.condition();
        FunctionContext.Loop frame = new FunctionContext.Loop(
                loop.label(),
                new Term.Label(),
                condition != null ? Type.ANY : requireNonNullElse(wanted, new Type.Unknown()),
                new ArrayList<>());
        Term round = body.locals.scoped(loop.body().range(), () -> {
            Term test = condition == null
                    ? Terms.TRUE
                    : body.statement(condition.range(), new BranchChecker(body).condition(condition));
            return round(frame, test, loop.body());
        });
        Type type = frame.exits().isEmpty() ? Type.NEVER : condition != null ? Type.NIL : frame.value();
        return new TypedTerm(type, new Term.Loop(frame.label(), round, Terms.NIL));
    }

    /** One iteration: runs the block if the test holds, and otherwise exits the loop. */
    private Term round(FunctionContext.Loop loop, Term test, Expr.Block block) {
        boolean mayEnd = !test.bare().equals(Terms.TRUE);
        LocalScopes.State before = body.locals.state;
        body.frame.loops.push(loop);
        Term steps = Terms.then(new BlockChecker(body).discard(block), Terms.NIL);
        body.frame.loops.pop();
        if (mayEnd) {
            loop.exits().add(before.or(body.locals.state));
        }
        body.locals.state = loop.exits().stream().reduce(LocalScopes.State.UNREACHABLE, LocalScopes.State::or);
        return new Term.If(test, steps, new Term.Break(loop.label(), Terms.NIL));
    }

    TypedTerm forEach(Expr.For loop) {
        FunctionContext.Loop frame =
                new FunctionContext.Loop(loop.label(), new Term.Label(), Type.ANY, new ArrayList<>());
        List<Term> steps = new ArrayList<>();
        LocalVariable counter = LocalVariable.temporary("index");
        Term index = new Term.Load(counter);
        Term advance = new Term.Store(counter, Terms.apply(Opcode.ADD, index, Terms.integer(1)));
        Term hasMore;
        TypedTerm element;
        if (loop.sequence() instanceof Expr.RangeOf(Expr start, Expr end, boolean inclusive, Range _)
                && start != null
                && end != null) {
            steps.add(new Term.Store(counter, body.expect(start, Type.INT)));
            Term last = Terms.saved(body.expect(end, Type.INT), steps);
            hasMore = Terms.apply(inclusive ? Opcode.LTE : Opcode.LT, index, last);
            // An inclusive range may end at the largest Int, so test before incrementing to avoid overflow.
            advance = inclusive
                    ? new Term.If(
                            Terms.apply(Opcode.LT, index, last), advance, new Term.Break(frame.label(), Terms.NIL))
                    : advance;
            element = new TypedTerm(Type.INT, index);
        } else {
            TypedTerm numbered = enumerated(loop.sequence());
            TypedTerm sequence = numbered != null ? numbered : body.infer(loop.sequence());
            // Storing a collection in a `$coll_N` local converts it to an indexable one.
            LocalVariable indexable = LocalVariable.temporary("coll");
            steps.add(body.at(loop.sequence().range(), new Term.Store(indexable, sequence.term())));
            steps.add(new Term.Store(counter, Terms.integer(0)));
            hasMore = Terms.apply(Opcode.LT, index, Terms.method(new Term.Load(indexable), "len"));
            Type type = elementOf(sequence.type(), loop.sequence().range());
            Term item = Terms.apply(Opcode.INDEX_GET, new Term.Load(indexable), index);
            element = numbered == null
                    ? new TypedTerm(type, item)
                    : new TypedTerm(
                            Type.tuple(List.of(Type.INT, type)),
                            Terms.counted(Opcode.BUILD_ARRAY, List.of(index, item)));
        }
        Term round = body.locals.scoped(loop.body().range(), () -> {
            Term next =
                    Terms.and(hasMore, Terms.then(new PatternChecker(body).bind(loop.pattern(), element), Terms.TRUE));
            return round(
                    frame, body.at(loop.pattern().range().to(loop.sequence().range()), next), loop.body());
        });
        return new TypedTerm(
                Type.NIL,
                Terms.after(steps, new Term.Loop(frame.label(), round, body.statement(loop.range(), advance))));
    }

    /**
     * If the sequence is {@code array.enumerate()}, the array, so that the loop can build one pair at a time; else
     * null.
     */
    private @Nullable TypedTerm enumerated(Expr sequence) {
        if (!(sequence instanceof Expr.MethodCall call)
                || !call.name().text().equals("enumerate")
                || !call.arguments().isEmpty()
                || !call.typeArguments().isEmpty()) {
            return null;
        }
        Type receiver = body.checkAhead(call.receiver()).type();
        return receiver.is("Array") && body.checker.implementations.find(receiver, "enumerate") == null
                ? body.infer(call.receiver())
                : null;
    }

    Type elementOf(Type sequence, Range range) {
        return switch (sequence.builtin()) {
            case "Array", "Set", "Queue", "Stack" -> sequence.part(0);
            case "Map", "HashMap" -> Type.tuple(sequence.parts());
            case "Range" -> Type.INT;
            case "String" -> Type.STRING;
            case "Stream" -> Type.of("Chunk");
            case TypeRef.TUPLE, AccessChecker.MESSAGE -> Type.ANY;
            default ->
                sequence.isOpen()
                        ? Type.ANY
                        : sequence.is("Result") && sequence.part(0).is("Stream")
                                ? Type.of("Chunk")
                                : body.error(
                                                range,
                                                "cannot iterate over " + sequence.shown(),
                                                sequence.is("Int")
                                                        ? "to count, write a range: `0..n`"
                                                        : CoercionChecker.unwrapAdvice(sequence))
                                        .type();
        };
    }

    TypedTerm leave(Expr.Break exit) {
        FunctionContext.Loop loop = find(exit.label(), "break", exit.range());
        Type wanted = loop == null ? Type.ANY : loop.value();
        Term value = exit.value() == null
                ? new CoercionChecker(body).convert(TypedTerm.NIL, wanted, exit)
                : body.expect(exit.value(), wanted);
        if (loop == null) {
            return TypedTerm.INVALID;
        }
        loop.exits().add(body.locals.state);
        return new TypedTerm(Type.NEVER, new Term.Break(loop.label(), value));
    }

    TypedTerm skip(Expr.Continue next) {
        FunctionContext.Loop loop = find(next.label(), "continue", next.range());
        return loop == null ? TypedTerm.INVALID : new TypedTerm(Type.NEVER, new Term.Continue(loop.label()));
    }

    private FunctionContext.@Nullable Loop find(@Nullable Name label, String keyword, Range range) {
        for (FunctionContext.Loop loop : body.frame.loops) {
            if (label == null || (loop.name() != null && loop.name().text().equals(label.text()))) {
                return loop;
            }
        }
        if (label == null) {
            body.error(
                    range,
                    "`" + keyword + "` is outside any loop",
                    body.locals.depth > 0 ? "it cannot leave a closure, a task or a `parallel for`" : "");
        } else {
            body.unknown(
                    label,
                    "no loop around this has the label `'" + label.text() + "`",
                    () -> body.frame.loops.stream()
                            .map(FunctionContext.Loop::name)
                            .filter(Objects::nonNull)
                            .map(Name::text)
                            .toList());
        }
        return null;
    }
}
