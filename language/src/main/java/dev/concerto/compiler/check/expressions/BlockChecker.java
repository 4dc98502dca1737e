package dev.concerto.compiler.check.expressions;

import static java.util.Objects.requireNonNullElse;

import dev.concerto.compiler.check.declarations.ConnectionChecker;
import dev.concerto.compiler.check.declarations.ModelChecker;
import dev.concerto.compiler.check.names.Scope;
import dev.concerto.compiler.check.names.Symbol;
import dev.concerto.compiler.check.patterns.PatternChecker;
import dev.concerto.compiler.check.program.LocalVariable;
import dev.concerto.compiler.check.program.Term;
import dev.concerto.compiler.check.program.Terms;
import dev.concerto.compiler.check.program.TypedTerm;
import dev.concerto.compiler.check.types.Type;
import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.Item;
import dev.concerto.compiler.syntax.MatchPattern;
import dev.concerto.compiler.syntax.NamePath;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.Stmt;
import dev.concerto.ir.Instruction;
import dev.concerto.ir.Opcode;
import dev.concerto.text.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Checks blocks and their statements. */
record BlockChecker(BodyChecker body) {

    TypedTerm check(Expr.Block block, @Nullable Type wanted) {
        Scope outer = body.scope;
        List<Item> items = block.statements().stream()
                .flatMap(statement -> statement instanceof Stmt.Declare(Item item, Range _) && !isModel(item)
                        ? Stream.of(item)
                        : Stream.empty())
                .toList();
        if (!items.isEmpty()) {
            body.scope = new Scope(outer);
            body.checker.declarer.declareNow(body.scope, items);
        }
        TypedTerm typed = body.locals.scoped(block.range(), () -> statements(block, wanted));
        body.scope = outer;
        return typed;
    }

    private static boolean isModel(Item item) {
        return item instanceof Item.Service service && service.kind() == Item.ObjectKind.MODEL;
    }

    private TypedTerm statements(Expr.Block block, @Nullable Type wanted) {
        List<Term> steps = new ArrayList<>();
        boolean warned = body.locals.state.unreachable();
        for (Stmt statement : block.statements()) {
            warned = warned || (!(statement instanceof Stmt.Declare) && warnIfUnreachable(statement.range()));
            steps.add(statement(statement));
        }
        Expr tail = block.tail();
        if (tail == null) {
            return new TypedTerm(
                    body.locals.state.unreachable() ? Type.NEVER : Type.NIL, Terms.after(steps, Terms.NIL));
        }
        if (!warned) {
            warnIfUnreachable(tail.range());
        }
        TypedTerm value = body.checkStatement(tail, wanted);
        if (wanted != null && !wanted.is("Any") && !value.type().is("Never")) {
            value = new TypedTerm(wanted, new CoercionChecker(body).convert(value, wanted, tail));
        }
        return new TypedTerm(value.type(), Terms.after(steps, value.term()));
    }

    private boolean warnIfUnreachable(Range range) {
        if (body.locals.state.unreachable()) {
            body.warn(range, "this code is unreachable", "");
        }
        return body.locals.state.unreachable();
    }

    private Term statement(Stmt statement) {
        return switch (statement) {
            case Stmt.Evaluate(Expr expr, Range range) -> body.at(range, discard(expr));
            case Stmt.Let let -> body.statement(let.range(), let(let));
            case Stmt.Mock mock -> body.statement(mock.range(), mock(mock));
            case Stmt.Declare(Item item, Range range) ->
                isModel(item) ? body.statement(range, model((Item.Service) item)) : Terms.NIL;
        };
    }

    /** Checks an expression whose value is discarded. */
    Term discard(Expr expr) {
        TypedTerm value = body.checkStatement(expr, Type.ANY);
        if (value.type().is("Result")) {
            Range range = expr instanceof Expr.Block(List<Stmt> _, Expr tail, Range _) && tail != null
                    ? tail.range()
                    : expr.range();
            body.warn(
                    range,
                    "this Result is discarded, and it may be an error",
                    "handle it with `?` or `match`, or drop it on purpose with `let _ =`");
        }
        return value.term();
    }

    private Term let(Stmt.Let let) {
        Type declared = let.type() == null ? null : body.resolve(let.type());
        if (let.value() == null) {
            return deferred(let, requireNonNullElse(declared, new Type.Unknown()));
        }
        TypedTerm value = declared == null
                ? body.infer(let.value())
                : new TypedTerm(declared, body.expect(let.value(), declared));
        if (let.otherwise() != null) {
            return new BranchChecker(body).letElse(let.pattern(), value, let.otherwise());
        }
        boolean holdsAnythingLater = declared == null
                && value.type().is("Nil")
                && let.pattern() instanceof MatchPattern.Binding name
                && name.mutable();
        return new PatternChecker(body)
                .bind(
                        let.pattern(),
                        holdsAnythingLater || value.type().is("Never") ? new TypedTerm(Type.ANY, value.term()) : value);
    }

    private Term deferred(Stmt.Let let, Type type) {
        if (!(let.pattern() instanceof MatchPattern.Binding name)) {
            return body.error(let.range(), "a pattern needs a value to take apart")
                    .term();
        }
        LocalVariable local = new LocalVariable(name.name(), type, name.mutable(), body.locals.depth);
        local.deferred = true;
        body.locals.declare(local);
        body.locals.state = body.locals.state.declaring(local);
        return new Term.Store(local, Terms.NIL);
    }

    /**
     * A model declared inside a function becomes a local variable, so that its fields can use the function's locals.
     */
    private Term model(Item.Service item) {
        Symbol.Service model = body.checker.declarer.service(new Scope(body.scope), item);
        Term value = new ModelChecker(body.checker, model).check(body);
        return new Term.Store(body.locals.parameter(item.name(), model.type(), false), value);
    }

    private Term mock(Stmt.Mock mock) {
        if (!(body.owner instanceof Symbol.Function test && test.isTest())) {
            return body.error(mock.model().range(), "`mock` can only be used inside a `@test` function")
                    .term();
        }
        Symbol model = body.checker.nameResolver.resolve(body.scope, mock.model(), "model");
        if (model != null && !(model instanceof Symbol.Service service && !service.isTool())) {
            body.error(
                    mock.model().range(),
                    "`" + mock.model() + "` is " + model.kind() + ", and only a model or an agent can be mocked");
        }
        ObjectNode reply = new ConnectionChecker(body.checker)
                .constants(body.scope, mock.fields(), "a mock", List.of("response", "error"));
        for (Item.Setting field : mock.fields()) {
            JsonNode value = reply.path(field.name().text());
            if (field.value() instanceof Expr.Reference(NamePath variable, Range range)
                    && body.locals.find(variable) != null) {
                body.error(range, "a mock's `" + field.name().text() + "` must be a constant");
            } else if (!value.isMissingNode() && !value.isString()) {
                reply.put(field.name().text(), Json.write(value));
            }
        }
        return new Term.Apply(
                Instruction.of(Opcode.MOCK_MODEL)
                        .withName(model == null ? "" : model.irName)
                        .withValue(reply),
                List.of());
    }
}
