package dev.concerto.nodes.access;

import static java.util.Objects.requireNonNullElse;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Cached.Exclusive;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import dev.concerto.nodes.BinaryNode;
import dev.concerto.runtime.models.ChunkStream;
import dev.concerto.runtime.stores.Hashmap;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.MapValue;
import dev.concerto.values.Nil;
import dev.concerto.values.OptionValue;
import dev.concerto.values.Panic;
import dev.concerto.values.RangeValue;
import dev.concerto.values.ResultValue;
import dev.concerto.values.Shape;
import dev.concerto.values.StorageProfile;
import dev.concerto.values.StructValue;
import dev.concerto.values.Text;
import dev.concerto.values.Values;

public abstract class IndexGetNode extends BinaryNode {
    abstract Object executeOn(Object container, Object key);

    @Specialization(guards = {"array.holdsLongs()", "array.inRange(index)"})
    static long ints(ArrayValue array, long index) {
        return array.longs()[(int) index];
    }

    @Specialization(guards = {"array.holdsDoubles()", "array.inRange(index)"})
    static double floats(ArrayValue array, long index) {
        return array.doubles()[(int) index];
    }

    @Specialization(guards = {"array.holdsObjects()", "array.inRange(index)"})
    static Object objects(ArrayValue array, long index) {
        return array.objects()[(int) index];
    }

    @Specialization(guards = {"index >= 0", "index < range.length()"})
    static long range(RangeValue range, long index) {
        return range.start() + index;
    }

    @Specialization(guards = {"index >= 0", "index < text.length()"})
    static Text character(Text text, long index) {
        return text.at((int) index);
    }

    @Specialization
    static Object map(MapValue map, Object key) {
        return map.getOrNil(key);
    }

    /** Patterns take the payload of Some, Ok, Err and a variant by position. */
    @Specialization(guards = "index == 0")
    static Object option(OptionValue option, @SuppressWarnings("unused") long index) {
        return option.orNil();
    }

    @Specialization(guards = "index == 0")
    static Object result(ResultValue result, @SuppressWarnings("unused") long index) {
        return result.value();
    }

    @Specialization(
            guards = {"index == known", "known >= 0", "index < variant.shape().size()"},
            limit = "1")
    static Object payload(
            StructValue variant,
            @SuppressWarnings("unused") long index,
            @Cached("index") long known,
            @Exclusive @Cached("new()") StorageProfile storage) {
        return storage.field(variant, (int) known);
    }

    @Specialization(
            guards = {"index >= 0", "index < variant.shape().size()"},
            replaces = "payload")
    @TruffleBoundary
    static Object anyPayload(StructValue variant, long index) {
        return variant.get((int) index);
    }

    /** The reference compiler's struct patterns index by a constant name. */
    @Specialization(
            guards = {"struct.shape() == shape", "name == knownName", "index >= 0"},
            limit = "3")
    @SuppressWarnings("unused")
    static Object field(
            StructValue struct,
            Text name,
            @Cached("struct.shape()") Shape shape,
            @Cached("name") Text knownName,
            @Cached("shape.indexOf(name.string())") int index,
            @Exclusive @Cached("new()") StorageProfile storage) {
        return storage.field(struct, index);
    }

    @Specialization(replaces = "field")
    final Object anyField(StructValue struct, Text name) {
        return FieldGetNode.read(struct, name.string(), this);
    }

    @Fallback
    @TruffleBoundary
    final Object other(Object container, Object key) {
        return switch (key) {
            case RangeValue range
            when container instanceof ArrayValue array -> array.slice(range.start(), range.limit());
            case RangeValue range when container instanceof Text text -> text.slice(range.start(), range.limit());
            case Long index
            when container instanceof ArrayValue array -> throw Panic.outOfRange(this, index, array.size());
            case Long index when container instanceof Text text -> throw Panic.outOfRange(this, index, text.length());
            case Long index
            when container instanceof RangeValue range -> throw Panic.outOfRange(this, index, range.length());
            case Long index when container instanceof ChunkStream stream -> stream.get(index, this);
            case Long index when index == 0 && container instanceof ErrorValue error -> error.payload();
            case Object any
            when container instanceof Hashmap hashmap -> requireNonNullElse(hashmap.get(any), Nil.VALUE);
            case Text name when container instanceof ErrorValue -> FieldGetNode.read(container, name.string(), this);
            default ->
                throw Panic.at(this, "cannot index %s with %s", Values.typeName(container), Values.typeName(key));
        };
    }
}
