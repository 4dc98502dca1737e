package dev.concerto.builtins.core;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.concerto.runtime.calls.Args;
import dev.concerto.runtime.calls.BuiltinTable;
import java.util.function.DoubleUnaryOperator;

/** {@code std::math}. The strict functions give the same bits on every machine, so that a run can be replayed. */
public final class MathBuiltins {
    private MathBuiltins() {}

    public static void register(BuiltinTable table) {
        table.inline("std::math::abs", MathBuiltins::abs);
        table.inline("std::math::min", MathBuiltins::min);
        table.inline("std::math::max", MathBuiltins::max);
        table.inline("std::math::clamp", MathBuiltins::clamp);
        table.inline("std::math::pow", MathBuiltins::pow);
        table.inline("std::math::round", args -> args.get(0) instanceof Long whole ? whole : round(args.number(0)));
        table.inline(
                "std::math::floor",
                args -> args.get(0) instanceof Long whole ? whole : (long) Math.floor(args.number(0)));
        table.inline(
                "std::math::ceil",
                args -> args.get(0) instanceof Long whole ? whole : (long) Math.ceil(args.number(0)));
        table.inline("std::math::sqrt", args -> Math.sqrt(args.number(0)));
        strict(table, "exp", StrictMath::exp);
        strict(table, "ln", StrictMath::log);
        strict(table, "sin", StrictMath::sin);
        strict(table, "cos", StrictMath::cos);
    }

    private static void strict(BuiltinTable table, String name, DoubleUnaryOperator function) {
        table.inline("std::math::" + name, args -> apply(function, args.number(0)));
    }

    @TruffleBoundary
    private static double apply(DoubleUnaryOperator function, double x) {
        return function.applyAsDouble(x);
    }

    private static Object abs(Args args) {
        return args.get(0) instanceof Long x ? (Object) Math.abs(x) : (Object) Math.abs(args.number(0));
    }

    private static Object min(Args args) {
        if (args.get(0) instanceof Long a && args.get(1) instanceof Long b) {
            return Math.min(a, b);
        }
        return lesser(args.number(0), args.number(1));
    }

    private static Object max(Args args) {
        if (args.get(0) instanceof Long a && args.get(1) instanceof Long b) {
            return Math.max(a, b);
        }
        return greater(args.number(0), args.number(1));
    }

    private static Object clamp(Args args) {
        if (args.get(0) instanceof Long x && args.get(1) instanceof Long low && args.get(2) instanceof Long high) {
            return x < low || low > high ? Math.min(low, high) : Math.min(x, high);
        }
        return lesser(greater(args.number(0), args.number(1)), args.number(2));
    }

    /** As in Rust, if one operand is NaN the other is returned. */
    private static double lesser(double a, double b) {
        return b < a || Double.isNaN(a) ? b : a;
    }

    private static double greater(double a, double b) {
        return b > a || Double.isNaN(a) ? b : a;
    }

    private static Object pow(Args args) {
        if (args.get(0) instanceof Long base && args.get(1) instanceof Long exponent && exponent >= 0) {
            return wrappingPower(base, exponent);
        }
        return floatPower(args.number(0), args.number(1));
    }

    private static long wrappingPower(long base, long exponent) {
        long power = 1;
        long square = base;
        for (long bits = exponent; bits != 0; bits >>= 1) {
            power *= (bits & 1) == 0 ? 1 : square;
            square *= square;
        }
        return power;
    }

    @TruffleBoundary
    private static double floatPower(double base, double exponent) {
        return StrictMath.pow(base, exponent);
    }

    private static long round(double x) {
        double size = Math.abs(x);
        double whole = Math.floor(size);
        return (long) Math.copySign(size - whole >= 0.5 ? whole + 1 : whole, x);
    }
}
