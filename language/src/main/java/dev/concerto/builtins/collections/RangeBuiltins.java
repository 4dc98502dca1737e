package dev.concerto.builtins.collections;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.nodes.LoopNode;
import dev.concerto.runtime.calls.Args;
import dev.concerto.runtime.calls.BuiltinTable;
import dev.concerto.runtime.calls.CallSite;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.Panic;
import dev.concerto.values.RangeValue;
import dev.concerto.values.Values;
import java.util.Arrays;

public final class RangeBuiltins {
    private RangeBuiltins() {}

    public static void register(BuiltinTable table) {
        table.inline("Range.len", args -> self(args).length());
        table.inline("Range.is_empty", args -> self(args).length() == 0);
        table.inline("Range.contains", args -> self(args).contains(args.integer(1)));
        table.opaque("Range.to_array", args -> stepBy(self(args), 1));
        table.opaque("Range.step_by", args -> stepBy(self(args), args.integer(1)));
        table.opaque("Range.rev", args -> {
            RangeValue range = self(args);
            return progression(range.start() + range.length() - 1, -1, range.length());
        });
        table.higherOrder("Range.map", RangeBuiltins::map);
        table.higherOrder("Range.filter", RangeBuiltins::filter);
    }

    private static RangeValue self(Args args) {
        return args.as(0, RangeValue.class);
    }

    private static ArrayValue stepBy(RangeValue range, long step) {
        if (step <= 0) {
            throw Panic.of("`Range.step_by` expects a positive step, but got %d", step);
        }
        return progression(range.start(), step, Math.ceilDiv(range.length(), step));
    }

    private static ArrayValue progression(long first, long step, long count) {
        long[] numbers = new long[ArrayValue.checkedSize(count)];
        Arrays.setAll(numbers, i -> first + i * step);
        return ArrayValue.ofLongs(numbers);
    }

    private static Object map(CallSite site, Args args) {
        int count = checkedLength(args);
        ArrayValue mapped = new ArrayValue();
        for (int i = 0; i < count; i++) {
            mapped.push(ArrayLoops.visit(site, args, self(args).start() + i), count);
        }
        LoopNode.reportLoopCount(site, count);
        return mapped;
    }

    private static Object filter(CallSite site, Args args) {
        int count = checkedLength(args);
        ArrayValue kept = new ArrayValue();
        for (int i = 0; i < count; i++) {
            long number = self(args).start() + i;
            if (Values.isTruthy(ArrayLoops.visit(site, args, number))) {
                kept.push(number);
            }
        }
        LoopNode.reportLoopCount(site, count);
        return kept;
    }

    private static int checkedLength(Args args) {
        long length = self(args).length();
        if (length > ArrayValue.MAX_SIZE) {
            CompilerDirectives.transferToInterpreter();
            throw Panic.at(args.site(), "the range %s is too long for an array", self(args));
        }
        return (int) length;
    }
}
