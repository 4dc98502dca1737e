package dev.concerto.importers.objectir;

import dev.concerto.importers.FunctionBuilder;
import dev.concerto.importers.ImportLocation;
import dev.concerto.ir.Opcode;
import dev.concerto.text.Numbers;
import java.math.BigInteger;

/** Checks and lowers literals, arithmetic and comparisons. */
record ObjectIrArithmeticLowering(ObjectIrOperandStack stack) {
    void literal() {
        ObjectIrInstruction step = stack.step;
        String text = step.name();
        Long whole = Numbers.parseInt(text);
        ObjectIrType type = !step.type().isEmpty()
                ? stack.classes.type(step.type(), step.place())
                : whole == null && !text.matches("-?\\d+")
                        ? ObjectIrPrimitives.FLOAT64
                        : whole != null && whole == whole.intValue()
                                ? ObjectIrPrimitives.INT32
                                : ObjectIrPrimitives.INT64;
        Double real = Numbers.parseFloat(text);
        if (type.equals(ObjectIrPrimitives.STRING)) {
            stack.code.push(text);
        } else if (type.equals(ObjectIrPrimitives.BOOL) && text.matches("(?i)true|false|0|1")) {
            stack.code.push(text.matches("(?i)true|1"));
        } else if (type.equals(ObjectIrPrimitives.CHAR) && text.length() == 1 && whole == null) {
            stack.code.push(text.charAt(0));
        } else if (type instanceof ObjectIrType.Whole width && fits(text, width)) {
            stack.code.push(new BigInteger(text).longValue());
        } else if (type instanceof ObjectIrType.Real && real != null && Double.isFinite(rounded(real, type))) {
            stack.code.pushFloat(rounded(real, type));
        } else {
            throw step.refuse("loads " + ImportLocation.quote(text) + ", which is no " + type.name());
        }
        stack.give(0, type);
    }

    private static double rounded(double number, ObjectIrType type) {
        return type.equals(ObjectIrPrimitives.FLOAT32) ? (float) number : number;
    }

    private static boolean fits(String text, ObjectIrType.Whole type) {
        if (!text.matches("-?\\d{1,20}")) {
            return false;
        }
        BigInteger number = new BigInteger(text);
        return type.signed()
                ? number.bitLength() < type.bits()
                : number.signum() >= 0 && number.bitLength() <= type.bits();
    }

    void calculate(ObjectIrOpcode op) {
        if (op == ObjectIrOpcode.ADD
                && (stack.type(1).equals(ObjectIrPrimitives.STRING)
                        || stack.type(0).equals(ObjectIrPrimitives.STRING))) {
            for (int depth = 1; depth >= 0; depth--) {
                stack.load(depth);
                stack.display(stack.type(depth));
            }
            stack.code.op(Opcode.ADD);
            stack.give(2, ObjectIrPrimitives.STRING);
            return;
        }
        int count = op == ObjectIrOpcode.NEG ? 1 : 2;
        ObjectIrType type = numeric(stack.type(count - 1), stack.type(0));
        if (type.equals(ObjectIrPrimitives.UINT64) && (op == ObjectIrOpcode.DIV || op == ObjectIrOpcode.REM)) {
            stack.code.push(op.word());
            load(count, type).builtin("objectir::unsigned", 3);
        } else {
            load(count, type).op(op == ObjectIrOpcode.REM ? Opcode.MOD : Opcode.valueOf(op.name()));
            stack.convert(type instanceof ObjectIrType.Real ? type : ObjectIrPrimitives.INT64, type);
        }
        stack.give(count, type);
    }

    private ObjectIrType numeric(ObjectIrType left, ObjectIrType right) {
        if (!left.isNumber() || !right.isNumber()) {
            throw stack.step.refuse("needs numbers, but the stack holds " + (left.isNumber() ? right : left).name());
        }
        return ObjectIrPrimitives.wider(left, right);
    }

    private FunctionBuilder load(int count, ObjectIrType type) {
        for (int depth = count - 1; depth >= 0; depth--) {
            stack.load(depth, type);
        }
        return stack.code;
    }

    /** Compares two operands and pushes a Bool. {@code relation} is the suffix of the mnemonic. */
    void compare(String relation) {
        Opcode op = switch (relation) {
            case "EQ" -> Opcode.EQ;
            case "NE" -> Opcode.NEQ;
            case "LE" -> Opcode.LTE;
            case "GE" -> Opcode.GTE;
            default -> Opcode.valueOf(relation);
        };
        ObjectIrType left = stack.type(1);
        ObjectIrType right = stack.type(0);
        boolean testsEquality = op == Opcode.EQ || op == Opcode.NEQ;
        if (left.isReference()
                && right.isReference()
                && (testsEquality || (left.equals(ObjectIrPrimitives.STRING) && right.equals(left)))) {
            load(2, ObjectIrPrimitives.OBJECT).op(op);
            return;
        }
        ObjectIrType type = numeric(
                left.equals(ObjectIrPrimitives.BOOL) ? ObjectIrPrimitives.INT32 : left,
                right.equals(ObjectIrPrimitives.BOOL) ? ObjectIrPrimitives.INT32 : right);
        if (type.equals(ObjectIrPrimitives.UINT64)) {
            stack.code.push("compare");
            load(2, type).builtin("objectir::unsigned", 3).push(0).op(op);
        } else {
            load(2, type).op(op);
        }
    }
}
