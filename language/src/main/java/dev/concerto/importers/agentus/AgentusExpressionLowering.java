package dev.concerto.importers.agentus;

import static java.util.Objects.requireNonNull;

import dev.concerto.importers.FunctionBuilder;
import dev.concerto.ir.Opcode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Lowers the expressions of one function. Each method leaves one value on the stack. */
record AgentusExpressionLowering(
        AgentusScope scope, AgentusCallLowering callables, AgentusStatementLowering statements) {
    private static final Map<String, Opcode> ARITHMETIC =
            Map.of("+", Opcode.ADD, "-", Opcode.SUB, "*", Opcode.MUL, "/", Opcode.DIV, "%", Opcode.MOD);
    private static final Map<String, Opcode> ORDER =
            Map.of("<", Opcode.LT, "<=", Opcode.LTE, ">", Opcode.GT, ">=", Opcode.GTE);
    private static final Set<String> LOGIC = Set.of("==", "!=", "and", "or", "not");

    private FunctionBuilder at(AgentusExpr expr) {
        return scope.code.at(expr.token().span());
    }

    FunctionBuilder pushAll(List<AgentusExpr> all) {
        all.forEach(this::push);
        return scope.code;
    }

    FunctionBuilder push(AgentusExpr expr) {
        return switch (expr) {
            case AgentusExpr.Literal literal -> at(expr).push(literal.value());
            case AgentusExpr.Variable(AgentusToken name) -> at(expr).load(scope.localOf(name));
            case AgentusExpr.Operation operation -> operate(operation);
            case AgentusExpr.Template template ->
                after(template.parts(), this::text, expr)
                        .op(Opcode.CONCAT, template.parts().size());
            case AgentusExpr.ListOf list ->
                after(list.items(), this::push, expr)
                        .op(Opcode.BUILD_ARRAY, list.items().size())
                        .op(Opcode.BUILD_CELL);
            case AgentusExpr.MapOf map -> {
                for (List<AgentusExpr> entry : map.entries()) {
                    text(entry.getFirst());
                    push(entry.getLast());
                }
                yield at(expr).op(Opcode.BUILD_MAP, map.entries().size()).op(Opcode.BUILD_CELL);
            }
            case AgentusExpr.Call call -> callables.call(call, this);
            case AgentusExpr.MethodCall call -> {
                push(call.receiver());
                yield callables.callMethod(call, after(call.arguments(), this::push, expr), scope);
            }
            case AgentusExpr.Field field ->
                memory(field).op(Opcode.CELL_FIELD_GET, field.token().text());
            case AgentusExpr.Index index ->
                after(List.of(index.container(), index.key()), this::push, expr).builtin("agentus::get", 2);
            case AgentusExpr.Retry retry -> {
                statements.retry(retry);
                yield scope.code;
            }
        };
    }

    private FunctionBuilder after(List<AgentusExpr> operands, Consumer<AgentusExpr> lower, AgentusExpr whole) {
        operands.forEach(lower);
        return at(whole);
    }

    private FunctionBuilder operate(AgentusExpr.Operation operation) {
        List<AgentusExpr> operands = operation.operands();
        String operator = operation.token().text();
        return switch (operator) {
            case "exec" -> callables.exec(after(operands, this::text, operation), scope.agent);
            case "recv" -> after(operands, this::push, operation).builtin("agentus::recv", 1);
            case "not" -> after(operands, this::truth, operation).op(Opcode.NOT);
            case "and" -> after(operands, this::truth, operation).op(Opcode.AND);
            case "or" -> after(operands, this::truth, operation).op(Opcode.OR);
            case "++" -> after(operands, this::text, operation).op(Opcode.ADD);
            case "==" -> after(operands, this::push, operation).builtin("agentus::equal", 2);
            case "!=" ->
                after(operands, this::push, operation)
                        .builtin("agentus::equal", 2)
                        .op(Opcode.NOT);
            default ->
                after(operands, this::number, operation)
                        .op(
                                operands.size() == 1
                                        ? Opcode.NEG
                                        : requireNonNull(ARITHMETIC.getOrDefault(operator, ORDER.get(operator))));
        };
    }

    FunctionBuilder number(AgentusExpr expr) {
        boolean isKnown = expr instanceof AgentusExpr.Literal literal
                ? literal.value().isNumber()
                : isOneOf(expr, ARITHMETIC.keySet());
        return isKnown ? push(expr) : push(expr).builtin("agentus::number", 1);
    }

    FunctionBuilder truth(AgentusExpr expr) {
        return isOneOf(expr, ORDER.keySet()) || isOneOf(expr, LOGIC)
                ? push(expr)
                : push(expr).builtin("agentus::truth", 1);
    }

    FunctionBuilder text(AgentusExpr expr) {
        boolean isKnown = expr instanceof AgentusExpr.Literal literal
                ? literal.value().isString()
                : expr instanceof AgentusExpr.Template || isOneOf(expr, Set.of("++"));
        return isKnown ? push(expr) : push(expr).builtin("agentus::display", 1);
    }

    private static boolean isOneOf(AgentusExpr expr, Set<String> operators) {
        return expr instanceof AgentusExpr.Operation
                && operators.contains(expr.token().text());
    }

    /** Pushes the agent whose memory holds the field. */
    FunctionBuilder memory(AgentusExpr.Field field) {
        if (scope.agent == null || !field.owner().token().is("self")) {
            throw scope.refuse(
                    field.token(),
                    "only `self` has fields, in an agent's method; for a map, write `[\""
                            + field.token().text() + "\"]`");
        }
        callables.noteField(scope.agent, field.token().text());
        return push(field.owner()).at(field.token().span());
    }
}
