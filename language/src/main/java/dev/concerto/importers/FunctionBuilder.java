package dev.concerto.importers;

import dev.concerto.ir.DebugInfo;
import dev.concerto.ir.Instruction;
import dev.concerto.ir.IrField;
import dev.concerto.ir.IrFunction;
import dev.concerto.ir.Opcode;
import dev.concerto.ir.SourceSpan;
import dev.concerto.text.Json;
import dev.concerto.text.TypeRef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Builds the instructions of one function. Each method appends to the code and returns this builder. */
public final class FunctionBuilder {
    /** A jump target, which may be placed after the jumps to it. */
    public static final class Label {
        private int pc = -1;
    }

    private final String name;
    private final List<String> params;
    private final List<Instruction> code = new ArrayList<>();
    private final Map<Integer, Label> jumps = new HashMap<>();
    private final Set<String> locals = new LinkedHashSet<>();
    private final Map<Integer, SourceSpan> statements = new LinkedHashMap<>();
    private final List<DebugInfo.Variable> variables = new ArrayList<>();
    private @Nullable SourceSpan span;
    private int temporaries;
    private boolean takesMissing;

    FunctionBuilder(String name, List<String> params) {
        this.name = name;
        this.params = List.copyOf(params);
    }

    /** Sets the source span of the instructions that follow. */
    public FunctionBuilder at(@Nullable SourceSpan place) {
        span = place;
        return this;
    }

    /** Sets the source span, and starts a statement at which a debugger can stop. */
    public FunctionBuilder statement(@Nullable SourceSpan place) {
        if (place != null) {
            statements.put(code.size(), place);
        }
        return at(place);
    }

    public void declare(DebugInfo.Variable variable) {
        variables.add(variable);
    }

    /** Makes every parameter optional, with an empty map as its default. */
    public void allowMissingArguments() {
        takesMissing = true;
    }

    public String temporary() {
        return "$t" + temporaries++;
    }

    public FunctionBuilder add(Instruction instruction) {
        code.add(instruction.at(span));
        return this;
    }

    public FunctionBuilder op(Opcode op) {
        return add(Instruction.of(op));
    }

    public FunctionBuilder op(Opcode op, String operand) {
        return add(Instruction.of(op).withName(operand));
    }

    public FunctionBuilder op(Opcode op, int count) {
        return add(Instruction.of(op).withNumber(count));
    }

    public FunctionBuilder push(JsonNode value) {
        return add(Instruction.of(Opcode.PUSH).withValue(value));
    }

    public FunctionBuilder push(String text) {
        return push(Json.NODES.stringNode(text));
    }

    public FunctionBuilder push(long number) {
        return push(Json.NODES.numberNode(number));
    }

    public FunctionBuilder pushFloat(double number) {
        return push(Json.NODES.numberNode(number));
    }

    public FunctionBuilder push(boolean flag) {
        return push(Json.NODES.booleanNode(flag));
    }

    public FunctionBuilder pushNil() {
        return push(Json.NODES.nullNode());
    }

    public FunctionBuilder load(String local) {
        locals.add(local);
        return op(Opcode.LOAD_LOCAL, local);
    }

    public FunctionBuilder store(String local) {
        locals.add(local);
        return op(Opcode.STORE_LOCAL, local);
    }

    /** Calls a function of the module, even if a local has the same name. */
    public FunctionBuilder call(String function, int arguments) {
        return op(Opcode.LOAD_GLOBAL, function).op(Opcode.CALL, arguments);
    }

    public FunctionBuilder builtin(String function, int arguments) {
        return add(Instruction.of(Opcode.CALL_NATIVE).withName(function).withNumber(arguments));
    }

    public FunctionBuilder method(String method, int arguments) {
        return add(Instruction.of(Opcode.CALL_METHOD).withName(method).withNumber(arguments));
    }

    public FunctionBuilder cast(String type) {
        return add(Instruction.of(Opcode.CAST).withType(TypeRef.named(type)));
    }

    /** Pops the field values, and pushes a new cell that holds a struct of them. */
    public FunctionBuilder object(String type, List<String> fields) {
        return add(Instruction.of(Opcode.BUILD_STRUCT)
                        .withType(TypeRef.named(type))
                        .withNumber(fields.size())
                        .withValue(Json.strings(fields)))
                .op(Opcode.BUILD_CELL);
    }

    /** {@code op} is a jump, or TRY_BEGIN. */
    public FunctionBuilder jump(Opcode op, Label target) {
        jumps.put(code.size(), target);
        return op(op);
    }

    public FunctionBuilder mark(Label label) {
        label.pc = code.size();
        return this;
    }

    /** Pops a condition, and runs the code of {@code then} if it holds. */
    public FunctionBuilder when(Runnable then) {
        Label end = new Label();
        jump(Opcode.JUMP_IF_FALSE, end);
        then.run();
        return mark(end);
    }

    public FunctionBuilder when(Runnable then, Runnable otherwise) {
        Label end = new Label();
        when(() -> {
            then.run();
            jump(Opcode.JUMP, end);
        });
        otherwise.run();
        return mark(end);
    }

    public FunctionBuilder loop(Runnable condition, Runnable body) {
        Label head = new Label();
        mark(head);
        condition.run();
        return when(() -> {
            body.run();
            jump(Opcode.JUMP, head);
        });
    }

    /** Emits a try and its catch. The code of {@code handler} starts with the error on the stack. */
    public FunctionBuilder attempt(Runnable body, Runnable handler) {
        Label caught = new Label();
        Label end = new Label();
        jump(Opcode.TRY_BEGIN, caught);
        body.run();
        op(Opcode.TRY_END).jump(Opcode.JUMP, end).mark(caught).op(Opcode.CATCH);
        handler.run();
        return mark(end);
    }

    /** Finishes the function, which returns nil if control reaches its end. */
    IrFunction build(String owner) {
        pushNil().op(Opcode.RETURN);
        jumps.forEach((pc, target) -> code.set(pc, code.get(pc).withNumber(target.pc)));
        List<DebugInfo.Statement> stops = statements.entrySet().stream()
                .map(entry -> new DebugInfo.Statement(entry.getKey(), entry.getValue()))
                .toList();
        return new IrFunction(
                owner,
                name,
                params.stream()
                        .map(param ->
                                new IrField(param, TypeRef.ANY, !takesMissing, takesMissing ? Json.object() : null, ""))
                        .toList(),
                TypeRef.ANY,
                List.copyOf(locals),
                List.copyOf(code),
                "",
                "",
                new DebugInfo(stops, List.copyOf(variables)));
    }
}
