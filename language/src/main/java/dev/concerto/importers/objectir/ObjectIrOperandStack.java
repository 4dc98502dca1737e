package dev.concerto.importers.objectir;

import dev.concerto.importers.FunctionBuilder;
import dev.concerto.ir.Opcode;
import dev.concerto.text.Numbers;
import java.util.List;

/**
 * The evaluation stack at one instruction: its types, and code to access its values. Each stack position is an IR
 * local.
 */
final class ObjectIrOperandStack {
    private static final int MAX_HEIGHT = 1024;

    final FunctionBuilder code;
    final ObjectIrClassTable classes;
    final ObjectIrInstruction step;
    private final List<ObjectIrType> types;

    /** Updates {@code types} in place to reflect the instruction's effect. */
    ObjectIrOperandStack(
            List<ObjectIrType> types, ObjectIrInstruction step, FunctionBuilder code, ObjectIrClassTable classes) {
        this.types = types;
        this.step = step;
        this.code = code;
        this.classes = classes;
    }

    int height() {
        return types.size();
    }

    /** 0 is the top. */
    ObjectIrType type(int depth) {
        if (depth >= height()) {
            throw step.refuse("needs " + Numbers.counted(depth + 1, "value") + ", but the stack holds " + height());
        }
        return types.get(height() - 1 - depth);
    }

    boolean holds(int depth, ObjectIrType wanted) {
        return depth < height() && classes.isA(type(depth), wanted);
    }

    FunctionBuilder load(int depth) {
        type(depth);
        return code.load("$stack" + (height() - 1 - depth));
    }

    /**
     * Loads a value and converts it to {@code wanted}. Narrowing is allowed only to a float, or from an integer of at
     * most 32 bits.
     */
    FunctionBuilder load(int depth, ObjectIrType wanted) {
        ObjectIrType type = type(depth);
        load(depth);
        if (classes.isA(type, wanted)) {
            return code;
        }
        if (type.isNumber() && wanted instanceof ObjectIrType.Real) {
            return convert(type, wanted);
        }
        if (type instanceof ObjectIrType.Whole from
                && wanted instanceof ObjectIrType.Whole to
                && from.bits() <= Math.max(to.bits(), Integer.SIZE)) {
            return convert(type, wanted);
        }
        if (type.equals(ObjectIrPrimitives.BOOL) && wanted instanceof ObjectIrType.Whole) {
            return code.cast("Int");
        }
        if (type.equals(ObjectIrPrimitives.INT32) && wanted.equals(ObjectIrPrimitives.BOOL)) {
            return code.push(0).op(Opcode.NEQ);
        }
        throw step.refuse("needs " + wanted.name() + ", but the stack holds " + type.name());
    }

    /** Converts the number that has just been computed to another numeric type. */
    FunctionBuilder convert(ObjectIrType from, ObjectIrType to) {
        if (from.equals(ObjectIrPrimitives.UINT64) && to instanceof ObjectIrType.Real) {
            unsigned("float");
        } else if (from.getClass() != to.getClass()) {
            code.cast(to instanceof ObjectIrType.Real ? "Float" : "Int");
        }
        if (to instanceof ObjectIrType.Whole whole && whole.bits() < Long.SIZE) {
            return code.push(whole.bits()).push(whole.signed()).builtin("objectir::wrap", 3);
        }
        return to.equals(ObjectIrPrimitives.FLOAT32) ? code.builtin("objectir::single", 1) : code;
    }

    private FunctionBuilder unsigned(String operation) {
        return code.push(operation).op(Opcode.SWAP).push(0).builtin("objectir::unsigned", 3);
    }

    /** Converts the value that has just been loaded to the text that {@code WriteLine} prints. */
    FunctionBuilder display(ObjectIrType type) {
        return type.equals(ObjectIrPrimitives.UINT64)
                ? unsigned("text")
                : code.builtin(type.equals(ObjectIrPrimitives.CHAR) ? "objectir::character" : "objectir::display", 1);
    }

    /** Null and 0 are false. */
    FunctionBuilder truth() {
        return type(0).isReference() && !type(0).equals(ObjectIrPrimitives.OBJECT)
                ? load(0).pushNil().op(Opcode.NEQ)
                : load(0);
    }

    void drop(int count) {
        for (int i = 0; i < count; i++) {
            type(0);
            types.removeLast();
        }
    }

    /** Replaces {@code taken} values by the one that has just been computed, or by none if that is void. */
    void give(int taken, ObjectIrType result) {
        drop(taken);
        if (result.equals(ObjectIrPrimitives.VOID)) {
            code.op(Opcode.POP);
        } else if (height() == MAX_HEIGHT) {
            throw step.refuse("makes the stack higher than " + MAX_HEIGHT);
        } else {
            code.store("$stack" + height());
            types.add(result);
        }
    }

    static FunctionBuilder zero(ObjectIrType type, FunctionBuilder code) {
        return switch (type) {
            case ObjectIrType.Whole _ -> code.push(0);
            case ObjectIrType.Real _ -> code.pushFloat(0);
            default -> type.equals(ObjectIrPrimitives.BOOL) ? code.push(false) : code.pushNil();
        };
    }
}
