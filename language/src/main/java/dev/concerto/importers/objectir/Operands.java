package dev.concerto.importers.objectir;

import dev.concerto.importers.FunctionBuilder;
import dev.concerto.ir.Opcode;
import dev.concerto.text.Numbers;
import java.util.List;

/** The evaluation stack at one instruction: its types, and the code that reaches its values. Each position is a local. */
final class Operands {
    private static final int MAX_HEIGHT = 1024;

    final FunctionBuilder code;
    final Classes classes;
    final Step step;
    private final List<Type> types;

    /** It changes {@code types} as the instruction does. */
    Operands(List<Type> types, Step step, FunctionBuilder code, Classes classes) {
        this.types = types;
        this.step = step;
        this.code = code;
        this.classes = classes;
    }

    int height() {
        return types.size();
    }

    /** 0 is the top. */
    Type type(int depth) {
        if (depth >= height()) {
            throw step.refuse("needs " + Numbers.counted(depth + 1, "value") + ", but the stack holds " + height());
        }
        return types.get(height() - 1 - depth);
    }

    boolean holds(int depth, Type wanted) {
        return depth < height() && classes.isA(type(depth), wanted);
    }

    FunctionBuilder load(int depth) {
        type(depth);
        return code.load("$stack" + (height() - 1 - depth));
    }

    /** Refuses what would lose more than an integer's width below 32 bits, or a float's precision. */
    FunctionBuilder load(int depth, Type wanted) {
        Type type = type(depth);
        load(depth);
        if (classes.isA(type, wanted)) {
            return code;
        }
        if (type.isNumber() && wanted instanceof Type.Real) {
            return convert(type, wanted);
        }
        if (type instanceof Type.Whole from
                && wanted instanceof Type.Whole to
                && from.bits() <= Math.max(to.bits(), Integer.SIZE)) {
            return convert(type, wanted);
        }
        if (type.equals(Primitives.BOOL) && wanted instanceof Type.Whole) {
            return code.cast("Int");
        }
        if (type.equals(Primitives.INT32) && wanted.equals(Primitives.BOOL)) {
            return code.push(0).op(Opcode.NEQ);
        }
        throw step.refuse("needs " + wanted.name() + ", but the stack holds " + type.name());
    }

    /** Turns the number that has just been computed into another type's. */
    FunctionBuilder convert(Type from, Type to) {
        if (from.equals(Primitives.UINT64) && to instanceof Type.Real) {
            unsigned("float");
        } else if (from.getClass() != to.getClass()) {
            code.cast(to instanceof Type.Real ? "Float" : "Int");
        }
        if (to instanceof Type.Whole whole && whole.bits() < Long.SIZE) {
            return code.push(whole.bits()).push(whole.signed()).builtin("objectir::wrap", 3);
        }
        return to.equals(Primitives.FLOAT32) ? code.builtin("objectir::single", 1) : code;
    }

    private FunctionBuilder unsigned(String operation) {
        return code.push(operation).op(Opcode.SWAP).push(0).builtin("objectir::unsigned", 3);
    }

    /** Turns the value that has just been loaded into what {@code WriteLine} shows. */
    FunctionBuilder display(Type type) {
        return type.equals(Primitives.UINT64)
                ? unsigned("text")
                : code.builtin(type.equals(Primitives.CHAR) ? "objectir::character" : "objectir::display", 1);
    }

    /** Null and 0 are false. */
    FunctionBuilder truth() {
        return type(0).isReference() && !type(0).equals(Primitives.OBJECT)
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
    void give(int taken, Type result) {
        drop(taken);
        if (result.equals(Primitives.VOID)) {
            code.op(Opcode.POP);
        } else if (height() == MAX_HEIGHT) {
            throw step.refuse("makes the stack higher than " + MAX_HEIGHT);
        } else {
            code.store("$stack" + height());
            types.add(result);
        }
    }

    static FunctionBuilder zero(Type type, FunctionBuilder code) {
        return switch (type) {
            case Type.Whole _ -> code.push(0);
            case Type.Real _ -> code.pushFloat(0);
            default -> type.equals(Primitives.BOOL) ? code.push(false) : code.pushNil();
        };
    }
}
