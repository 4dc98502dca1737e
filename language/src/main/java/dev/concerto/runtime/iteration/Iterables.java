package dev.concerto.runtime.iteration;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import dev.concerto.runtime.models.ChunkStream;
import dev.concerto.runtime.stores.Hashmap;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.CollectionValue;
import dev.concerto.values.CopyOnWrite;
import dev.concerto.values.MapValue;
import dev.concerto.values.Panic;
import dev.concerto.values.RangeValue;
import dev.concerto.values.ResultValue;
import dev.concerto.values.Text;
import dev.concerto.values.Thrown;
import dev.concerto.values.Values;
import java.util.Iterator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adapts what {@code for} iterates over to a sequence with a length and indexed elements. */
public final class Iterables {
    private Iterables() {}

    /** Maps and hashmaps give their entries as pairs. A Result gives its value's elements, or throws its error. */
    @TruffleBoundary
    public static Object of(Object value, @Nullable Node place) {
        return switch (value) {
            case ArrayValue _, RangeValue _, Text _, ChunkStream _ -> value;
            case MapValue map -> map.pairs();
            case Hashmap hashmap -> hashmap.snapshot().pairs();
            case CollectionValue collection -> collection.elements();
            case ResultValue result when result.isOk() -> of(result.value(), place);
            case ResultValue failure -> throw new Thrown(failure.value(), place);
            default -> throw Panic.at(place, "cannot iterate over a value of the type %s", Values.typeName(value));
        };
    }

    public static Iterator<Object> iterator(Object value, @Nullable Node place) {
        Object sequence = of(value, place);
        return Stream.iterate(0L, index -> index < length(sequence), index -> index + 1)
                .map(index -> element(sequence, index, place))
                .iterator();
    }

    private static long length(Object sequence) {
        return switch (sequence) {
            case ArrayValue array -> array.size();
            case RangeValue range -> range.length();
            case Text text -> text.length();
            default -> ((ChunkStream) sequence).length();
        };
    }

    private static Object element(Object sequence, long index, @Nullable Node place) {
        return switch (sequence) {
            case ArrayValue array -> CopyOnWrite.share(array.get((int) index));
            case RangeValue range -> range.start() + index;
            case Text text -> text.at((int) index);
            default -> ((ChunkStream) sequence).get(index, place);
        };
    }
}
