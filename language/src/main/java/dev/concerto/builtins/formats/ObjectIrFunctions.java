package dev.concerto.builtins.formats;

import com.oracle.truffle.api.CompilerDirectives;
import dev.concerto.host.requests.SystemRequest;
import dev.concerto.runtime.ProgramSite;
import dev.concerto.runtime.calls.Args;
import dev.concerto.runtime.calls.BuiltinTable;
import dev.concerto.runtime.io.EffectResults;
import dev.concerto.text.Json;
import dev.concerto.text.Numbers;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.Cell;
import dev.concerto.values.Nil;
import dev.concerto.values.Panic;
import dev.concerto.values.Text;
import dev.concerto.values.Values;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** ObjectIR's integer widths, its display, and its small library. */
final class ObjectIrFunctions {
    private static final Text ARRAY = Text.of("[]");
    private static final Text STRING = Text.of("string");

    private ObjectIrFunctions() {}

    static void register(BuiltinTable table) {
        table.inline("objectir::wrap", args -> {
            if (args.integer(1) == Integer.SIZE && args.flag(2)) {
                // One machine instruction; Graal does not reduce the two shifts to it.
                return (long) (int) args.integer(0);
            }
            long unused = Long.SIZE - args.integer(1);
            long raised = args.integer(0) << unused;
            return args.flag(2) ? raised >> unused : raised >>> unused;
        });
        table.inline("objectir::single", args -> (double) (float) args.number(0));
        table.opaque("objectir::unsigned", args -> unsigned(args.string(0), args.integer(1), args.integer(2)));
        table.opaque("objectir::display", args -> display(args.get(0)));
        table.opaque("objectir::character", args -> Text.of(String.valueOf((char) args.integer(0))));
        table.opaque("objectir::new_array", args -> newArray(args.integer(0), args.get(1)));
        table.inline("objectir::not_null", ObjectIrFunctions::notNull);
        table.inline("objectir::length", args -> {
            ArrayValue array = CellCollections.array(notNull(args));
            return (long) (array != null ? array.size() : args.text(0).length());
        });
        table.inline("objectir::class_of", args -> classOf(args.get(0)));
        table.opaque("objectir::substring", ObjectIrFunctions::substring);
        table.opaque("objectir::convert", args -> convert(args.get(0), args.flag(1)));
        table.opaque("objectir::math", args -> math(args.string(0), args.number(1), args.number(2)));
        table.opaque(
                "objectir::read_line",
                args -> EffectResults.value(
                        ProgramSite.context(args).scheduler().perform(new SystemRequest.ReadLine())));
    }

    private static Object notNull(Args args) {
        if (args.get(0) instanceof Nil) {
            CompilerDirectives.transferToInterpreter();
            throw Panic.nullReference(args.site());
        }
        return args.get(0);
    }

    private static Text classOf(Object value) {
        if (CellCollections.tagOf(value) instanceof Text name) {
            return name;
        }
        return value instanceof Cell ? ARRAY : value instanceof Text ? STRING : Text.EMPTY;
    }

    private static Object unsigned(String operation, long left, long right) {
        if (right == 0 && (operation.equals("div") || operation.equals("rem"))) {
            throw Panic.of("division by zero");
        }
        return switch (operation) {
            case "div" -> Long.divideUnsigned(left, right);
            case "rem" -> Long.remainderUnsigned(left, right);
            case "compare" -> (long) Long.compareUnsigned(left, right);
            case "float" -> Double.parseDouble(Long.toUnsignedString(left));
            default -> Text.of(Long.toUnsignedString(left));
        };
    }

    private static Text display(Object value) {
        return switch (value) {
            case Nil _ -> Text.EMPTY;
            case Double number
            when Double.isFinite(number) -> {
                String digits = new BigDecimal(Math.abs(number))
                        .setScale(6, RoundingMode.HALF_EVEN)
                        .toPlainString();
                yield Text.of(Math.copySign(1, number) < 0 ? "-" + digits : digits);
            }
            case Double number when number.isNaN() -> Text.of("nan");
            case Cell cell -> classOf(cell);
            default -> Values.text(value);
        };
    }

    private static Cell newArray(long length, Object zero) {
        if (length < 0) {
            throw Panic.of("an array cannot have %d elements", length);
        }
        return new Cell(ArrayValue.of(List.of(zero)).repeated(ArrayValue.checkedSize(length)));
    }

    private static Text substring(Args args) {
        notNull(args);
        Text text = args.text(0);
        long start = args.integer(1);
        long length = args.has(2) ? args.integer(2) : text.length() - start;
        if (start < 0 || length < 0 || start + length > text.length()) {
            throw Panic.of("Substring(%d, %d) is outside a string of length %d", start, length, text.length());
        }
        return text.slice(start, start + length);
    }

    private static Object convert(Object value, boolean whole) {
        Number number = switch (value) {
            case Nil _ -> 0L;
            case Boolean flag -> flag ? 1L : 0L;
            case Number given -> given;
            case Text text when whole -> Numbers.parseInt(text.string().strip());
            case Text text -> Numbers.parseFloat(text.string().strip());
            default -> null;
        };
        if (number == null
                || (whole && (number.longValue() != number.intValue() || Double.isNaN(number.doubleValue())))) {
            throw Panic.of("cannot convert %s to %s", Json.quote(display(value).string()), whole ? "int32" : "float64");
        }
        return whole ? (Object) number.longValue() : (Object) number.doubleValue();
    }

    private static double math(String name, double x, double y) {
        return switch (name) {
            case "PI" -> Math.PI;
            case "E" -> Math.E;
            case "Tau" -> Math.TAU;
            case "Sin" -> StrictMath.sin(x);
            case "Cos" -> StrictMath.cos(x);
            case "Tan" -> StrictMath.tan(x);
            case "Asin" -> StrictMath.asin(x);
            case "Acos" -> StrictMath.acos(x);
            case "Atan" -> StrictMath.atan(x);
            case "Atan2" -> StrictMath.atan2(x, y);
            case "Sinh" -> StrictMath.sinh(x);
            case "Cosh" -> StrictMath.cosh(x);
            case "Tanh" -> StrictMath.tanh(x);
            case "Exp" -> StrictMath.exp(x);
            case "Log" -> StrictMath.log(x);
            case "Log10" -> StrictMath.log10(x);
            case "Pow" -> StrictMath.pow(x, y);
            case "Sqrt" -> Math.sqrt(x);
            case "Ceiling" -> Math.ceil(x);
            case "Floor" -> Math.floor(x);
            case "Round" -> roundHalfAway(x * Math.pow(10, y)) / Math.pow(10, y);
            case "Truncate" -> x < 0 ? Math.ceil(x) : Math.floor(x);
            case "Abs" -> Math.abs(x);
            case "Sign" -> Math.signum(x);
            case "Min" -> Math.min(x, y);
            case "Max" -> Math.max(x, y);
            default -> throw Panic.of("System.Math has no `%s`", name);
        };
    }

    private static double roundHalfAway(double x) {
        return Math.abs(x % 1) == 0.5 ? x + Math.copySign(0.5, x) : Math.rint(x);
    }
}
