package dev.concerto.builtins.formats;

import dev.concerto.values.ArrayValue;
import dev.concerto.values.Cell;
import dev.concerto.values.MapValue;
import dev.concerto.values.Nil;
import dev.concerto.values.StructValue;
import dev.concerto.values.Text;
import org.jspecify.annotations.Nullable;

/** Arrays and maps inside cells, which gives them the reference semantics of the dynamically typed formats. */
final class CellCollections {
    private CellCollections() {}

    static @Nullable ArrayValue array(Object value) {
        return value instanceof Cell cell && cell.content() instanceof ArrayValue array ? array : null;
    }

    static @Nullable MapValue map(Object value) {
        return value instanceof Cell cell && cell.content() instanceof MapValue map ? map : null;
    }

    static @Nullable ArrayValue arrayToChange(Object value) {
        return value instanceof Cell cell && cell.owned() instanceof ArrayValue array ? array : null;
    }

    static @Nullable MapValue mapToChange(Object value) {
        return value instanceof Cell cell && cell.owned() instanceof MapValue map ? map : null;
    }

    /** The first field of a struct in a cell, which says what the object is. */
    static Object tagOf(Object value) {
        return value instanceof Cell cell
                        && cell.content() instanceof StructValue struct
                        && struct.shape().size() > 0
                ? struct.get(0)
                : Nil.VALUE;
    }

    /** Equal numbers, strings, Bools and nils. */
    @SuppressWarnings("IfChainToSwitch") // Partial evaluation folds these tests, but not a switch on types.
    static boolean isSamePlain(Object left, Object right) {
        if (left instanceof Double x) {
            return right instanceof Double y && x.doubleValue() == y.doubleValue();
        } else if (left instanceof Text x) {
            return right instanceof Text y && x.sameAs(y);
        } else if (left instanceof Boolean x) {
            return right instanceof Boolean y && x.booleanValue() == y.booleanValue();
        }
        return left instanceof Nil && right instanceof Nil;
    }
}
