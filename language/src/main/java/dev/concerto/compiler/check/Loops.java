package dev.concerto.compiler.check;

import static java.util.Objects.requireNonNullElse;

import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.ir.Opcode;
import dev.concerto.text.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code loop}, {@code while} and {@code for}, with {@code break} and {@code continue}. */
record Loops(Body body) {

    Typed loop(Expr.Loop loop, @Nullable Type wanted) {
        Expr condition = loop.condition();
        Frame.Loop frame = new Frame.Loop(
                loop.label(),
                new Term.Label(),
                condition != null ? Type.ANY : requireNonNullElse(wanted, new Type.Unknown()),
                new ArrayList<>());
        Term round = body.locals.scoped(loop.body().range(), () -> {
            Term test = condition == null
                    ? Terms.TRUE
                    : body.statement(condition.range(), new Branches(body).condition(condition));
            return round(frame, test, loop.body());
        });
        Type type = frame.exits().isEmpty() ? Type.NEVER : condition != null ? Type.NIL : frame.value();
        return new Typed(type, new Term.Loop(frame.label(), round, Terms.NIL));
    }

    /** One round: the block if the test holds, else the end of the loop. */
    private Term round(Frame.Loop loop, Term test, Expr.Block block) {
        boolean mayEnd = !test.bare().equals(Terms.TRUE);
        Locals.State before = body.locals.state;
        body.frame.loops.push(loop);
        Term steps = Terms.then(new Blocks(body).discard(block), Terms.NIL);
        body.frame.loops.pop();
        if (mayEnd) {
            loop.exits().add(before.or(body.locals.state));
        }
        body.locals.state = loop.exits().stream().reduce(Locals.State.UNREACHABLE, Locals.State::or);
        return new Term.If(test, steps, new Term.Break(loop.label(), Terms.NIL));
    }

    Typed forEach(Expr.For loop) {
        Frame.Loop frame = new Frame.Loop(loop.label(), new Term.Label(), Type.ANY, new ArrayList<>());
        List<Term> steps = new ArrayList<>();
        Local counter = Local.temporary("index");
        Term index = new Term.Load(counter);
        Term advance = new Term.Store(counter, Terms.apply(Opcode.ADD, index, Terms.integer(1)));
        Term hasMore;
        Typed element;
        if (loop.sequence() instanceof Expr.RangeOf(Expr start, Expr end, boolean inclusive, Range _)
                && start != null
                && end != null) {
            steps.add(new Term.Store(counter, body.expect(start, Type.INT)));
            Term last = Terms.saved(body.expect(end, Type.INT), steps);
            hasMore = Terms.apply(inclusive ? Opcode.LTE : Opcode.LT, index, last);
            // Counting past the largest Int would wrap.
            advance = inclusive
                    ? new Term.If(
                            Terms.apply(Opcode.LT, index, last), advance, new Term.Break(frame.label(), Terms.NIL))
                    : advance;
            element = new Typed(Type.INT, index);
        } else {
            Typed numbered = enumerated(loop.sequence());
            Typed sequence = numbered != null ? numbered : body.infer(loop.sequence());
            // A store to `$coll_N` makes any collection indexable.
            Local indexable = Local.temporary("coll");
            steps.add(body.at(loop.sequence().range(), new Term.Store(indexable, sequence.term())));
            steps.add(new Term.Store(counter, Terms.integer(0)));
            hasMore = Terms.apply(Opcode.LT, index, Terms.method(new Term.Load(indexable), "len"));
            Type type = elementOf(sequence.type(), loop.sequence().range());
            Term item = Terms.apply(Opcode.INDEX_GET, new Term.Load(indexable), index);
            element = numbered == null
                    ? new Typed(type, item)
                    : new Typed(
                            Type.tuple(List.of(Type.INT, type)),
                            Terms.counted(Opcode.BUILD_ARRAY, List.of(index, item)));
        }
        Term round = body.locals.scoped(loop.body().range(), () -> {
            Term next = Terms.and(hasMore, Terms.then(new Patterns(body).bind(loop.pattern(), element), Terms.TRUE));
            return round(
                    frame, body.at(loop.pattern().range().to(loop.sequence().range()), next), loop.body());
        });
        return new Typed(
                Type.NIL,
                Terms.after(steps, new Term.Loop(frame.label(), round, body.statement(loop.range(), advance))));
    }

    /** The array of {@code array.enumerate()}, whose pairs a loop makes one at a time; null for anything else. */
    private @Nullable Typed enumerated(Expr sequence) {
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
            case TypeRef.TUPLE, Access.MESSAGE -> Type.ANY;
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
                                                        : Coercions.unwrapAdvice(sequence))
                                        .type();
        };
    }

    Typed leave(Expr.Break exit) {
        Frame.Loop loop = find(exit.label(), "break", exit.range());
        Type wanted = loop == null ? Type.ANY : loop.value();
        Term value = exit.value() == null
                ? new Coercions(body).convert(Typed.NIL, wanted, exit)
                : body.expect(exit.value(), wanted);
        if (loop == null) {
            return Typed.INVALID;
        }
        loop.exits().add(body.locals.state);
        return new Typed(Type.NEVER, new Term.Break(loop.label(), value));
    }

    Typed skip(Expr.Continue next) {
        Frame.Loop loop = find(next.label(), "continue", next.range());
        return loop == null ? Typed.INVALID : new Typed(Type.NEVER, new Term.Continue(loop.label()));
    }

    private Frame.@Nullable Loop find(@Nullable Name label, String keyword, Range range) {
        for (Frame.Loop loop : body.frame.loops) {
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
                            .map(Frame.Loop::name)
                            .filter(Objects::nonNull)
                            .map(Name::text)
                            .toList());
        }
        return null;
    }
}
