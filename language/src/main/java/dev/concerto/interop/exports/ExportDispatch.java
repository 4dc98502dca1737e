package dev.concerto.interop.exports;

import dev.concerto.runtime.models.ChunkStream;
import dev.concerto.runtime.pipelines.Pipeline;
import dev.concerto.runtime.stores.Hashmap;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.CollectionValue;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.FunctionValue;
import dev.concerto.values.MapValue;
import dev.concerto.values.Nil;
import dev.concerto.values.RangeValue;
import dev.concerto.values.Text;
import dev.concerto.values.Value;

/** Picks the class that implements interop messages for a value, so that the value classes stay free of them. */
public final class ExportDispatch {
    public static final Class<?> THROWN = ThrownExports.class;

    private ExportDispatch() {}

    @SuppressWarnings("IfChainToSwitch") // Partial evaluation folds these tests, but not a switch on types.
    public static Class<?> of(Value value) {
        if (value instanceof Text) {
            return TextExports.class;
        } else if (value instanceof Nil) {
            return NilExports.class;
        } else if (value instanceof ArrayValue) {
            return ArrayExports.class;
        } else if (value instanceof MapValue || value instanceof Hashmap) {
            return MapExports.class;
        } else if (value instanceof FunctionValue || value instanceof Pipeline) {
            return CallableExports.class;
        } else if (value instanceof RangeValue || value instanceof CollectionValue || value instanceof ChunkStream) {
            return IterableExports.class;
        }
        return value instanceof ErrorValue ? ErrorExports.class : ObjectExports.class;
    }
}
