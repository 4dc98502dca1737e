package dev.concerto.importers.agentus;

import dev.concerto.importers.FunctionBuilder;
import dev.concerto.importers.FunctionBuilder.Label;
import dev.concerto.ir.Opcode;
import dev.concerto.ir.Span;
import java.util.List;

/** Lowers the statements of one function. */
final class Statements {
    private final Scope scope;
    private final FunctionBuilder code;
    private final Expressions expressions;

    Statements(Scope scope, Callables callables) {
        this.scope = scope;
        code = scope.code;
        expressions = new Expressions(scope, callables, this);
    }

    Expressions expressions() {
        return expressions;
    }

    void block(Stmt.Block block) {
        scope.within(block.span(), () -> block.statements().forEach(this::lower));
    }

    /** Runs a block that has the value on the stack as its variable {@code name}. */
    private void blockWith(Token name, Stmt.Block block) {
        scope.within(block.span(), () -> {
            code.store(scope.declare(name.text(), name.span()));
            block.statements().forEach(this::lower);
        });
    }

    void lower(Stmt.Placed placed) {
        Span span = placed.span();
        code.statement(span);
        switch (placed.statement()) {
            case Stmt.Let(Token name, Expr value) -> expressions.push(value).store(scope.declare(name.text(), span));
            case Stmt.Assign(Expr target, Expr value) -> assign(target, value);
            case Stmt.Command(Token word, List<Expr> operands) -> command(word, operands, span);
            case Stmt.Evaluate(Expr value) -> expressions.push(value).op(Opcode.POP);
            case Stmt.If branch ->
                expressions.truth(branch.condition()).when(() -> block(branch.then()), () -> block(branch.otherwise()));
            case Stmt.While loop -> code.loop(() -> expressions.truth(loop.condition()), () -> block(loop.body()));
            case Stmt.For loop -> forEach(loop);
            case Stmt.Try guarded ->
                code.attempt(() -> block(guarded.body()), () -> blockWith(guarded.name(), guarded.handler()));
        }
    }

    private void assign(Expr target, Expr value) {
        switch (target) {
            case Expr.Variable(Token name)
            when !name.is("self") -> expressions.push(value).store(scope.localOf(name));
            case Expr.Field field -> {
                expressions.memory(field);
                expressions.push(value).op(Opcode.CELL_FIELD_SET, field.token().text());
            }
            case Expr.Index(Token bracket, Expr container, Expr key) ->
                expressions
                        .pushAll(List.of(container, key, value))
                        .at(bracket.span())
                        .builtin("agentus::set", 3)
                        .op(Opcode.POP);
            default ->
                throw scope.refuse(target.token(), "only a variable, an element or a field of `self` can be assigned");
        }
    }

    private void command(Token word, List<Expr> operands, Span span) {
        switch (word.text()) {
            case "emit" ->
                expressions
                        .text(operands.getFirst())
                        .at(span)
                        .builtin("println", 1)
                        .op(Opcode.POP);
            case "send" ->
                expressions
                        .pushAll(operands)
                        .at(span)
                        .builtin("agentus::send", 2)
                        .op(Opcode.POP);
            case "throw" -> expressions.pushAll(operands).at(span).op(Opcode.THROW);
            case "assert" ->
                expressions
                        .truth(operands.getFirst())
                        .op(Opcode.NOT)
                        .when(() ->
                                expressions.push(operands.getLast()).at(span).op(Opcode.THROW));
            default -> (operands.isEmpty() ? code.pushNil() : expressions.pushAll(operands)).op(Opcode.RETURN);
        }
    }

    private void forEach(Stmt.For loop) {
        String items = code.temporary();
        String index = code.temporary();
        expressions
                .push(loop.items())
                .builtin("agentus::items", 1)
                .store(items)
                .push(0)
                .store(index);
        code.loop(() -> code.load(index).load(items).method("len", 0).op(Opcode.LT), () -> {
            code.load(items)
                    .load(index)
                    .op(Opcode.INDEX_GET)
                    .load(index)
                    .push(1)
                    .op(Opcode.ADD)
                    .store(index);
            blockWith(loop.name(), loop.body());
        });
    }

    /** Pushes the value of the body's last expression. */
    void retry(Expr.Retry retry) {
        String left = code.temporary();
        String result = code.temporary();
        String error = code.temporary();
        Label again = new Label();
        expressions.number(retry.attempts()).store(left).pushNil().store(result).mark(again);
        code.attempt(() -> valueOf(retry.body(), result), () -> {
            code.at(retry.token().span())
                    .store(error)
                    .load(left)
                    .pushFloat(1)
                    .op(Opcode.SUB)
                    .store(left);
            code.load(left).pushFloat(0).op(Opcode.GT).jump(Opcode.JUMP_IF_TRUE, again);
            code.load(error).op(Opcode.THROW);
        });
        code.load(result);
    }

    private void valueOf(Stmt.Block block, String result) {
        scope.within(block.span(), () -> {
            for (Stmt.Placed placed : block.statements()) {
                if (placed.span().equals(block.statements().getLast().span())
                        && placed.statement() instanceof Stmt.Evaluate(Expr value)) {
                    code.statement(placed.span());
                    expressions.push(value).store(result);
                } else {
                    lower(placed);
                }
            }
        });
    }
}
