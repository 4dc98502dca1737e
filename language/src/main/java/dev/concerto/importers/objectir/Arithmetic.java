package dev.concerto.importers.objectir;

import dev.concerto.importers.FunctionBuilder;
import dev.concerto.importers.Place;
import dev.concerto.ir.Opcode;
import dev.concerto.text.Numbers;
import java.math.BigInteger;

/** Checks and lowers literals, arithmetic and comparisons. */
record Arithmetic(Operands stack) {
    void literal() {
        Step step = stack.step;
        String text = step.name();
        Long whole = Numbers.parseInt(text);
        Type type = !step.type().isEmpty()
                ? stack.classes.type(step.type(), step.place())
                : whole == null && !text.matches("-?\\d+")
                        ? Primitives.FLOAT64
                        : whole != null && whole == whole.intValue() ? Primitives.INT32 : Primitives.INT64;
        Double real = Numbers.parseFloat(text);
        if (type.equals(Primitives.STRING)) {
            stack.code.push(text);
        } else if (type.equals(Primitives.BOOL) && text.matches("(?i)true|false|0|1")) {
            stack.code.push(text.matches("(?i)true|1"));
        } else if (type.equals(Primitives.CHAR) && text.length() == 1 && whole == null) {
            stack.code.push(text.charAt(0));
        } else if (type instanceof Type.Whole width && fits(text, width)) {
            stack.code.push(new BigInteger(text).longValue());
        } else if (type instanceof Type.Real && real != null && Double.isFinite(rounded(real, type))) {
            stack.code.pushFloat(rounded(real, type));
        } else {
            throw step.refuse("loads " + Place.quote(text) + ", which is no " + type.name());
        }
        stack.give(0, type);
    }

    private static double rounded(double number, Type type) {
        return type.equals(Primitives.FLOAT32) ? (float) number : number;
    }

    private static boolean fits(String text, Type.Whole type) {
        if (!text.matches("-?\\d{1,20}")) {
            return false;
        }
        BigInteger number = new BigInteger(text);
        return type.signed()
                ? number.bitLength() < type.bits()
                : number.signum() >= 0 && number.bitLength() <= type.bits();
    }

    void calculate(Op op) {
        if (op == Op.ADD
                && (stack.type(1).equals(Primitives.STRING) || stack.type(0).equals(Primitives.STRING))) {
            for (int depth = 1; depth >= 0; depth--) {
                stack.load(depth);
                stack.display(stack.type(depth));
            }
            stack.code.op(Opcode.ADD);
            stack.give(2, Primitives.STRING);
            return;
        }
        int count = op == Op.NEG ? 1 : 2;
        Type type = numeric(stack.type(count - 1), stack.type(0));
        if (type.equals(Primitives.UINT64) && (op == Op.DIV || op == Op.REM)) {
            stack.code.push(op.word());
            load(count, type).builtin("objectir::unsigned", 3);
        } else {
            load(count, type).op(op == Op.REM ? Opcode.MOD : Opcode.valueOf(op.name()));
            stack.convert(type instanceof Type.Real ? type : Primitives.INT64, type);
        }
        stack.give(count, type);
    }

    private Type numeric(Type left, Type right) {
        if (!left.isNumber() || !right.isNumber()) {
            throw stack.step.refuse("needs numbers, but the stack holds " + (left.isNumber() ? right : left).name());
        }
        return Primitives.wider(left, right);
    }

    private FunctionBuilder load(int count, Type type) {
        for (int depth = count - 1; depth >= 0; depth--) {
            stack.load(depth, type);
        }
        return stack.code;
    }

    /** Leaves a Bool to branch on or to give. {@code relation} is the end of the mnemonic. */
    void compare(String relation) {
        Opcode op = switch (relation) {
            case "EQ" -> Opcode.EQ;
            case "NE" -> Opcode.NEQ;
            case "LE" -> Opcode.LTE;
            case "GE" -> Opcode.GTE;
            default -> Opcode.valueOf(relation);
        };
        Type left = stack.type(1);
        Type right = stack.type(0);
        boolean testsEquality = op == Opcode.EQ || op == Opcode.NEQ;
        if (left.isReference()
                && right.isReference()
                && (testsEquality || (left.equals(Primitives.STRING) && right.equals(left)))) {
            load(2, Primitives.OBJECT).op(op);
            return;
        }
        Type type = numeric(
                left.equals(Primitives.BOOL) ? Primitives.INT32 : left,
                right.equals(Primitives.BOOL) ? Primitives.INT32 : right);
        if (type.equals(Primitives.UINT64)) {
            stack.code.push("compare");
            load(2, type).builtin("objectir::unsigned", 3).push(0).op(op);
        } else {
            load(2, type).op(op);
        }
    }
}
