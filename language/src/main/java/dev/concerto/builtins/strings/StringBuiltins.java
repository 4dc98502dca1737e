package dev.concerto.builtins.strings;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.concerto.builtins.collections.ArrayBuiltins;
import dev.concerto.library.ErrorType;
import dev.concerto.runtime.calls.BuiltinTable;
import dev.concerto.text.Numbers;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.OptionValue;
import dev.concerto.values.ResultValue;
import dev.concerto.values.Text;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;

/** {@code std::string}, whose functions are also the methods of strings. */
public final class StringBuiltins {
    private static final String MODULE = "std::string::";

    private StringBuiltins() {}

    public static void register(BuiltinTable table) {
        registerQueries(table);
        registerPieces(table);
        registerTransformations(table);
        table.inline(MODULE + "parse_int", args -> parseInt(args.string(0)));
        table.opaque(MODULE + "parse_float", args -> parseFloat(StringOperations.trim(args.string(0))));
    }

    private static void registerQueries(BuiltinTable table) {
        table.inline(MODULE + "len", args -> (long) args.text(0).length());
        table.inline(MODULE + "is_empty", args -> args.text(0).isEmpty());
        table.inline(MODULE + "starts_with", args -> args.text(0).hasAtEdge(args.string(1), false));
        table.inline(MODULE + "ends_with", args -> args.text(0).hasAtEdge(args.string(1), true));
        table.inline(MODULE + "contains", args -> StringOperations.indexOf(args.string(0), args.string(1), 0) >= 0);
        consistsOf(table, "is_alphabetic", Character::isAlphabetic);
        consistsOf(table, "is_numeric", StringOperations::isNumeral);
        consistsOf(table, "is_alphanumeric", c -> Character.isAlphabetic(c) || StringOperations.isNumeral(c));
        table.opaque(MODULE + "index_of", args -> {
            int offset = args.string(0).indexOf(args.string(1));
            return ArrayBuiltins.foundAt(offset < 0 ? offset : args.string(0).codePointCount(0, offset));
        });
    }

    private static void consistsOf(BuiltinTable table, String name, IntPredicate test) {
        table.opaque(
                MODULE + name,
                args -> !args.string(0).isEmpty() && args.string(0).codePoints().allMatch(test));
    }

    private static void registerPieces(BuiltinTable table) {
        table.opaque(MODULE + "strip_prefix", args -> stripped(args.string(0), args.string(1), false));
        table.opaque(MODULE + "strip_suffix", args -> stripped(args.string(0), args.string(1), true));
        table.opaque(MODULE + "split_once", args -> splitOnce(args.string(0), args.string(1)));
        table.inline(MODULE + "substring", args -> args.text(0).slice(args.integer(1), args.integer(2)));
        table.inline(MODULE + "split", args -> StringOperations.pieces(args.string(0), args.string(1)));
        table.opaque(MODULE + "split_whitespace", args -> ArrayValue.ofStrings(StringOperations.words(args.string(0))));
        table.opaque(MODULE + "lines", args -> ArrayValue.ofStrings(StringOperations.lines(args.string(0))));
        table.opaque(
                MODULE + "chars", args -> ArrayBuiltins.generate(args.text(0).length(), args.text(0)::at));
        table.opaque(MODULE + "join", args -> join(args.array(0), args.string(1)));
    }

    private static void registerTransformations(BuiltinTable table) {
        transformation(table, "trim", StringOperations::trim);
        transformation(table, "trim_start", StringOperations::trimStart);
        transformation(table, "trim_end", StringOperations::trimEnd);
        transformation(table, "to_upper", text -> text.toUpperCase(Locale.ROOT));
        transformation(table, "to_uppercase", text -> text.toUpperCase(Locale.ROOT));
        transformation(table, "to_lower", text -> text.toLowerCase(Locale.ROOT));
        transformation(table, "to_lowercase", text -> text.toLowerCase(Locale.ROOT));
        transformation(
                table, "reverse", text -> new StringBuilder(text).reverse().toString());
        table.opaque(MODULE + "repeat", args -> Text.of(StringOperations.repeat(args.string(0), args.integer(1))));
        table.opaque(
                MODULE + "replace",
                args -> Text.of(StringOperations.replace(args.string(0), args.string(1), args.string(2))));
    }

    private static OptionValue stripped(String text, String part, boolean atEnd) {
        if (!(atEnd ? text.endsWith(part) : text.startsWith(part))) {
            return OptionValue.none();
        }
        return OptionValue.some(
                Text.of(atEnd ? text.substring(0, text.length() - part.length()) : text.substring(part.length())));
    }

    private static OptionValue splitOnce(String text, String delimiter) {
        int at = text.indexOf(delimiter);
        return OptionValue.of(
                at < 0
                        ? null
                        : ArrayValue.pair(
                                Text.of(text.substring(0, at)), Text.of(text.substring(at + delimiter.length()))));
    }

    private static Text join(ArrayValue parts, String separator) {
        return Text.join(parts.holdsObjects() ? parts.objects() : parts.toArray(), 0, parts.size(), separator);
    }

    private static void transformation(BuiltinTable table, String name, UnaryOperator<String> change) {
        table.inline(MODULE + name, args -> changed(args.text(0), change));
    }

    @TruffleBoundary
    @SuppressWarnings({"ReferenceEquality", "StringEquality"})
    private static Text changed(Text text, UnaryOperator<String> change) {
        String result = change.apply(text.string());
        return result == text.string() ? text : Text.of(result);
    }

    // The messages match the reference implementation's, because programs print them.

    @TruffleBoundary
    private static ResultValue parseInt(String untrimmed) {
        String text = StringOperations.trim(untrimmed);
        Long number = Numbers.parseInt(text);
        if (number != null) {
            return ResultValue.ok(number);
        }
        if (text.matches("[+-]?[0-9]+")) {
            return failure("number too " + (text.startsWith("-") ? "small" : "large") + " to fit in target type");
        }
        return failure(text.isEmpty() ? "cannot parse integer from empty string" : "invalid digit found in string");
    }

    private static ResultValue parseFloat(String text) {
        Double number = Numbers.parseFloat(text);
        if (number != null) {
            return ResultValue.ok(number);
        }
        return failure(text.isEmpty() ? "cannot parse float from empty string" : "invalid float literal");
    }

    private static ResultValue failure(String message) {
        return ResultValue.err(ErrorValue.of(ErrorType.PARSE, message));
    }
}
