package dev.concerto.importers.mcode;

import static java.util.Objects.requireNonNull;

import dev.concerto.importers.FunctionBuilder;
import dev.concerto.importers.FunctionBuilder.Label;
import dev.concerto.importers.ImportLocation;
import dev.concerto.ir.Opcode;
import dev.concerto.text.Json;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** Lowers one function. Its cell holds the enclosing function's cell, followed by the captured slots. */
final class McodeFunctionLowering {
    static final String OUTER = "$outer";
    static final String CALL = "$call";
    private static final String OWN = "$own";

    /** The local that says where to resume when the handler jumps back into the guarded code. */
    private static final String REENTRY = "$reentry";

    private static final List<McodeOpcode> BITS = List.of(
            McodeOpcode.BITAND,
            McodeOpcode.BITOR,
            McodeOpcode.BITXOR,
            McodeOpcode.SHL,
            McodeOpcode.SHR,
            McodeOpcode.USHR);
    private static final List<McodeOpcode> KINDS =
            List.of(McodeOpcode.IS_INT, McodeOpcode.IS_NUM, McodeOpcode.IS_TEXT, McodeOpcode.IS_BOOL);

    private final McodeFunction routine;
    private final BitSet captured;
    private final List<String> functions;
    private final FunctionBuilder code;
    private final Map<Integer, Label> targets = new HashMap<>();
    private final Label guard = new Label();
    private int pc;

    McodeFunctionLowering(McodeFunction routine, BitSet captured, List<String> functions, FunctionBuilder code) {
        this.routine = routine;
        this.captured = captured;
        this.functions = functions;
        this.code = code;
    }

    void lower(boolean isCalled) {
        code.at(routine.place().span());
        if (routine.each(McodeOpcode.FUNCTION).findAny().isPresent()) {
            code.pushNil().op(Opcode.BUILD_ARRAY, 1).push(captured.length() + 1).method("repeat", 1);
            code.op(Opcode.BUILD_CELL).store(OWN).load(OWN).push(0).load(OUTER).op(Opcode.CELL_INDEX_SET);
        }
        for (int slot = 0; isCalled && slot <= routine.arguments(); slot++) {
            long index = slot;
            write(slot, () -> code.load(CALL).push(index).builtin("mcode::argument", 2));
        }
        if (routine.handler() > 0) {
            code.mark(guard).attempt(this::lowerGuarded, () -> code.op(Opcode.POP));
        }
        lowerUpTo(routine.steps().size());
    }

    private void lowerGuarded() {
        routine.steps().stream()
                .skip(routine.handler())
                .filter(step -> step.operation().operands.endsWith("l"))
                .map(this::targetOf)
                .filter(target -> target < routine.handler())
                .distinct()
                .forEach(target ->
                        code.load(REENTRY).push(target).op(Opcode.EQ).jump(Opcode.JUMP_IF_TRUE, labelAt(target)));
        lowerUpTo(routine.handler());
    }

    private void lowerUpTo(int end) {
        for (; pc < end; pc++) {
            McodeInstruction step = routine.steps().get(pc);
            if (step.operation() == McodeOpcode.LABEL) {
                code.mark(labelAt(pc));
            } else {
                code.statement(step.place().span());
                lower(step);
            }
        }
    }

    private int targetOf(McodeInstruction step) {
        return requireNonNull(
                routine.labels().get(step.text(step.operation().operands.indexOf('l'))));
    }

    private Label labelAt(int step) {
        return targets.computeIfAbsent(step, _ -> new Label());
    }

    private void lower(McodeInstruction step) {
        switch (step.operation()) {
            case JUMP -> jump(step);
            case JUMP_TRUE -> read(step, 0).when(() -> jump(step));
            case JUMP_FALSE -> read(step, 0).op(Opcode.NOT).when(() -> jump(step));
            case RETURN -> read(step, 0).op(Opcode.RETURN);
            case DISRUPT -> code.push("unhandled disruption").op(Opcode.THROW);
            case PUSH -> read(step, 0, 1).builtin("mcode::push", 2).op(Opcode.POP);
            case STORE -> read(step, 0, 2, 1).builtin("mcode::store", 3).op(Opcode.POP);
            case SETARG -> {
                read(step, 0).push(step.number(1));
                read(step, 2).builtin("mcode::set_argument", 3).op(Opcode.POP);
            }
            case INVOKE -> write(step.number(1), () -> read(step, 0).builtin("mcode::invoke", 1));
            case PUT -> {
                if (step.number(2) == 0) {
                    write(step.number(1), () -> read(step, 0));
                } else {
                    outerSlot(step);
                    read(step, 0).op(Opcode.CELL_INDEX_SET);
                }
            }
            default -> write(step.number(0), () -> value(step));
        }
    }

    private void jump(McodeInstruction step) {
        int target = targetOf(step);
        if (pc >= routine.handler() && target < routine.handler()) {
            code.push(target).store(REENTRY).jump(Opcode.JUMP, guard);
        } else {
            code.jump(Opcode.JUMP, labelAt(target));
        }
    }

    private void value(McodeInstruction step) {
        McodeOpcode operation = step.operation();
        switch (operation) {
            case ACCESS -> literal(step);
            case TRUE, FALSE -> code.push(operation == McodeOpcode.TRUE);
            case NULL -> code.pushNil();
            case MOVE -> read(step, 1);
            case ADD, SUB, MUL, DIV, MOD -> numbers(step, 1, 2).op(Opcode.valueOf(operation.name()));
            case NEG -> numbers(step, 1).op(Opcode.NEG);
            case POW -> numbers(step, 1, 2).builtin("mcode::power", 2);
            case BITAND, BITOR, BITXOR, SHL, SHR, USHR -> {
                code.push(BITS.indexOf(operation));
                numbers(step, 1, 2).builtin("mcode::bits", 3);
            }
            case BITNOT -> {
                code.push(BITS.indexOf(McodeOpcode.BITXOR));
                numbers(step, 1).pushFloat(-1).builtin("mcode::bits", 3);
            }
            case CONCAT -> read(step, 1, 2).builtin("mcode::concat", 2);
            case LENGTH -> read(step, 1).builtin("mcode::length", 1);
            case NOT -> read(step, 1).op(Opcode.NOT);
            case AND -> read(step, 1).when(() -> read(step, 2), () -> read(step, 1));
            case OR -> read(step, 1).when(() -> read(step, 1), () -> read(step, 2));
            case EQ -> read(step, 1, 2).builtin("mcode::same", 2);
            case NE -> read(step, 1, 2).builtin("mcode::same", 2).op(Opcode.NOT);
            case LT, LE -> read(step, 1, 2).push(operation == McodeOpcode.LE).builtin("mcode::less", 3);
            case GT, GE -> read(step, 2, 1).push(operation == McodeOpcode.GE).builtin("mcode::less", 3);
            case IS_INT, IS_NUM, IS_TEXT, IS_BOOL ->
                read(step, 1).push(KINDS.indexOf(operation)).builtin("mcode::is", 2);
            case IS_NULL -> read(step, 1).pushNil().op(Opcode.EQ);
            case ARRAY -> code.op(Opcode.BUILD_ARRAY, 0).op(Opcode.BUILD_CELL);
            case RECORD -> code.op(Opcode.BUILD_MAP, 0).op(Opcode.BUILD_CELL);
            case POP -> read(step, 1).builtin("mcode::pop", 1);
            case LOAD -> read(step, 1, 2).builtin("mcode::load", 2);
            case FUNCTION ->
                code.op(Opcode.LOAD_GLOBAL, functions.get(step.number(1)))
                        .load(OWN)
                        .builtin("mcode::closure", 2);
            case FRAME -> read(step, 1).push(step.number(2)).builtin("mcode::frame", 2);
            case GET -> {
                if (step.number(2) == 0) {
                    read(step, 1);
                } else {
                    outerSlot(step).op(Opcode.CELL_INDEX_GET);
                }
            }
            default -> throw new IllegalArgumentException(operation + " gives no value");
        }
    }

    private void literal(McodeInstruction step) {
        JsonNode value = step.operands().get(1);
        String name = Json.text(value, "name", "");
        if (value.isNumber()) {
            code.pushFloat(value.numberValue().doubleValue());
        } else if (!value.isObject()) {
            code.push(value);
        } else if (name.equals("print")) {
            code.op(Opcode.LOAD_GLOBAL, "mcode::print").pushNil().builtin("mcode::closure", 2);
        } else {
            throw step.place()
                    .refuse("there is no intrinsic " + ImportLocation.quote(name) + "; the only one is `print`");
        }
    }

    /** Pushes the cell and the index of the outer slot that {@code get} or {@code put} refers to. */
    private FunctionBuilder outerSlot(McodeInstruction step) {
        code.load(OUTER);
        for (int level = 1; level < step.number(2); level++) {
            code.push(0).op(Opcode.CELL_INDEX_GET);
        }
        return code.push(step.number(1) + 1);
    }

    private FunctionBuilder numbers(McodeInstruction step, int... operands) {
        for (int operand : operands) {
            read(step, operand).builtin("mcode::number", 1);
        }
        return code;
    }

    /** Pushes the slots that these operands name. A key operand may be a string literal instead. */
    private FunctionBuilder read(McodeInstruction step, int... operands) {
        for (int operand : operands) {
            if (step.operands().get(operand).isString()) {
                code.push(step.text(operand));
            } else if (captured.get(step.number(operand))) {
                code.load(OWN).push(step.number(operand) + 1).op(Opcode.CELL_INDEX_GET);
            } else {
                code.load("slot" + step.number(operand));
            }
        }
        return code;
    }

    private void write(int slot, Runnable value) {
        if (captured.get(slot)) {
            code.load(OWN).push(slot + 1);
            value.run();
            code.op(Opcode.CELL_INDEX_SET);
        } else {
            value.run();
            code.store("slot" + slot);
        }
    }
}
