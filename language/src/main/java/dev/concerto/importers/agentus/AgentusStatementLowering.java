package dev.concerto.importers.agentus;

import dev.concerto.importers.FunctionBuilder;
import dev.concerto.importers.FunctionBuilder.Label;
import dev.concerto.ir.Opcode;
import dev.concerto.ir.SourceSpan;
import java.util.List;

/** Lowers the statements of one function. */
final class AgentusStatementLowering {
    private final AgentusScope scope;
    private final FunctionBuilder code;
    private final AgentusExpressionLowering expressions;

    AgentusStatementLowering(AgentusScope scope, AgentusCallLowering callables) {
        this.scope = scope;
        code = scope.code;
        expressions = new AgentusExpressionLowering(scope, callables, this);
    }

    AgentusExpressionLowering expressions() {
        return expressions;
    }

    void block(AgentusStmt.Block block) {
        scope.within(block.span(), () -> block.statements().forEach(this::lower));
    }

    /** Pops a value into the variable {@code name}, and lowers the block with that variable in scope. */
    private void blockWith(AgentusToken name, AgentusStmt.Block block) {
        scope.within(block.span(), () -> {
            code.store(scope.declare(name.text(), name.span()));
            block.statements().forEach(this::lower);
        });
    }

    void lower(AgentusStmt.Placed placed) {
        SourceSpan span = placed.span();
        code.statement(span);
        switch (placed.statement()) {
            case AgentusStmt.Let(AgentusToken name, AgentusExpr value) ->
                expressions.push(value).store(scope.declare(name.text(), span));
            case AgentusStmt.Assign(AgentusExpr target, AgentusExpr value) -> assign(target, value);
            case AgentusStmt.Command(AgentusToken word, List<AgentusExpr> operands) -> command(word, operands, span);
            case AgentusStmt.Evaluate(AgentusExpr value) ->
                expressions.push(value).op(Opcode.POP);
            case AgentusStmt.If branch ->
                expressions.truth(branch.condition()).when(() -> block(branch.then()), () -> block(branch.otherwise()));
            case AgentusStmt.While loop ->
                code.loop(() -> expressions.truth(loop.condition()), () -> block(loop.body()));
            case AgentusStmt.For loop -> forEach(loop);
            case AgentusStmt.Try guarded ->
                code.attempt(() -> block(guarded.body()), () -> blockWith(guarded.name(), guarded.handler()));
        }
    }

    private void assign(AgentusExpr target, AgentusExpr value) {
        switch (target) {
            case AgentusExpr.Variable(AgentusToken name)
            when !name.is("self") -> expressions.push(value).store(scope.localOf(name));
            case AgentusExpr.Field field -> {
                expressions.memory(field);
                expressions.push(value).op(Opcode.CELL_FIELD_SET, field.token().text());
            }
            case AgentusExpr.Index(AgentusToken bracket, AgentusExpr container, AgentusExpr key) ->
                expressions
                        .pushAll(List.of(container, key, value))
                        .at(bracket.span())
                        .builtin("agentus::set", 3)
                        .op(Opcode.POP);
            default ->
                throw scope.refuse(target.token(), "only a variable, an element or a field of `self` can be assigned");
        }
    }

    private void command(AgentusToken word, List<AgentusExpr> operands, SourceSpan span) {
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

    private void forEach(AgentusStmt.For loop) {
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
    void retry(AgentusExpr.Retry retry) {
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

    private void valueOf(AgentusStmt.Block block, String result) {
        scope.within(block.span(), () -> {
            for (AgentusStmt.Placed placed : block.statements()) {
                if (placed.span().equals(block.statements().getLast().span())
                        && placed.statement() instanceof AgentusStmt.Evaluate(AgentusExpr value)) {
                    code.statement(placed.span());
                    expressions.push(value).store(result);
                } else {
                    lower(placed);
                }
            }
        });
    }
}
