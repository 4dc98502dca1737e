package dev.concerto.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import dev.concerto.text.Excerpts;
import dev.concerto.text.Json;
import dev.concerto.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Operations on any guest value, including numbers and Bools. */
public final class Values {
    private Values() {}

    @TruffleBoundary
    public static String typeName(Object value) {
        return switch (value) {
            case Long _ -> "Int";
            case Double _ -> "Float";
            case Boolean _ -> "Bool";
            case Value other -> other.typeName();
            case Panic _ -> "Panic";
            default -> "Foreign";
        };
    }

    @TruffleBoundary
    public static String libraryType(Object value) {
        return value instanceof Value other ? other.libraryType() : typeName(value);
    }

    @TruffleBoundary
    public static String display(Object value) {
        if (value instanceof Text text) {
            return text.string();
        }
        return value instanceof Double number ? Numbers.display(number) : value.toString();
    }

    static void display(Object value, StringBuilder out) {
        if (value instanceof Text text) {
            out.append(text.string());
        } else if (value instanceof Long number) {
            out.append(number.longValue());
        } else if (value instanceof Value other) {
            other.display(out);
        } else {
            out.append(display(value));
        }
    }

    public static Text text(Object value) {
        return value instanceof Text text ? text : Text.of(display(value));
    }

    /** The value as an error message shows it: shortened, and a string in quotes. */
    @TruffleBoundary
    public static String describe(Object value) {
        String shown = Excerpts.shorten(display(value), 300);
        return value instanceof Text ? Json.quote(shown) : shown;
    }

    public static boolean isTruthy(Object value) {
        return value instanceof Boolean flag ? flag : isTruthyOtherwise(value);
    }

    @TruffleBoundary
    private static boolean isTruthyOtherwise(Object value) {
        return switch (value) {
            case Nil _ -> false;
            case Long number -> number != 0;
            case Double number -> number != 0;
            case Text text -> !text.isEmpty();
            case ArrayValue array -> array.size() > 0;
            case MapValue map -> map.size() > 0;
            case OptionValue option -> option.isSome();
            case ResultValue result -> result.isOk();
            default -> true;
        };
    }

    /** A total order of numbers, of strings, of Bools and of arrays of those. NaN comes last. */
    @TruffleBoundary
    public static int compare(Object a, Object b, @Nullable Node place) {
        if (a instanceof Long x && b instanceof Long y) {
            return Long.compare(x, y);
        }
        if (a instanceof Text x && b instanceof Text y) {
            return x.compare(y);
        }
        if (a instanceof Number x && b instanceof Number y) {
            return Double.compare(x.doubleValue() + 0.0, y.doubleValue() + 0.0);
        }
        if (isString(a) && isString(b)) {
            return text(a).compare(text(b));
        }
        if (a instanceof Boolean x && b instanceof Boolean y) {
            return Boolean.compare(x, y);
        }
        if (a instanceof ArrayValue x && b instanceof ArrayValue y) {
            for (int i = 0; i < x.size() && i < y.size(); i++) {
                int order = compare(x.get(i), y.get(i), place);
                if (order != 0) {
                    return order;
                }
            }
            return Integer.compare(x.size(), y.size());
        }
        throw Panic.at(place, "cannot compare %s with %s", typeName(a), typeName(b));
    }

    /** True for a built-in error too, which is accepted as its message. */
    public static boolean isString(Object value) {
        return value instanceof Text || value instanceof ErrorValue;
    }
}
