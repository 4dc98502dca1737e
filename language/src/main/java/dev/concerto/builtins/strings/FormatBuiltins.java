package dev.concerto.builtins.strings;

import dev.concerto.runtime.calls.Args;
import dev.concerto.runtime.calls.BuiltinTable;
import dev.concerto.text.Numbers;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.Panic;
import dev.concerto.values.Text;
import dev.concerto.values.Values;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** {@code std::fmt}. */
public final class FormatBuiltins {
    /** No Float has more digits after its point. */
    private static final int MAX_DIGITS = 1074;

    private FormatBuiltins() {}

    public static void register(BuiltinTable table) {
        table.opaque(
                "std::fmt::format", args -> format(args.string(0), args.has(1) ? args.array(1) : new ArrayValue()));
        table.opaque("std::fmt::pad_left", args -> Text.of(padding(args) + args.string(0)));
        table.opaque("std::fmt::pad_right", args -> Text.of(args.string(0) + padding(args)));
        table.opaque("std::fmt::truncate", args -> args.text(0).slice(0, args.integer(1)));
        table.opaque("std::fmt::indent", args -> indent(args.string(0), StringOperations.repeat(" ", args.integer(1))));
        table.opaque("std::fmt::fixed", args -> Text.of(fixed(args.number(0), args.integer(1))));
    }

    /** A placeholder with no argument stays as it is. */
    private static Text format(String template, ArrayValue values) {
        List<String> parts = new ArrayList<>();
        List<String> pieces = StringOperations.split(template, "{}");
        for (int i = 0; i < pieces.size() - 1; i++) {
            parts.add(pieces.get(i));
            parts.add(values.inRange(i) ? Values.display(values.get(i)) : "{}");
        }
        parts.add(pieces.getLast());
        return Text.of(StringOperations.join(parts, ""));
    }

    private static String padding(Args args) {
        String filler =
                args.has(2) && !args.text(2).isEmpty() ? args.text(2).at(0).string() : " ";
        return StringOperations.repeat(
                filler, Math.max(0, args.integer(1)) - args.text(0).length());
    }

    private static Text indent(String text, String margin) {
        return text.isEmpty()
                ? Text.EMPTY
                : Text.of(margin + StringOperations.join(StringOperations.lines(text), "\n" + margin));
    }

    private static String fixed(double number, long digits) {
        if (digits < 0 || digits > MAX_DIGITS) {
            throw Panic.of("`std::fmt::fixed` expects 0 to %d digits, but got %d", MAX_DIGITS, digits);
        }
        return Double.isFinite(number)
                ? new BigDecimal(number)
                        .setScale((int) digits, RoundingMode.HALF_EVEN)
                        .toPlainString()
                : Numbers.display(number);
    }
}
