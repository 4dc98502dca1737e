package dev.concerto.nodes.access;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import dev.concerto.runtime.stores.Hashmap;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.MapValue;
import dev.concerto.values.Panic;
import dev.concerto.values.StructValue;
import dev.concerto.values.Text;
import dev.concerto.values.Values;

/** Writes an element of an unshared container. It does not mark the stored value shared. */
@GenerateInline(false)
abstract class IndexPutNode extends Node {
    abstract void execute(Object container, Object key, Object value);

    @Specialization(guards = {"array.holdsLongs()", "array.canWrite(index)"})
    static void ints(ArrayValue array, long index, long value) {
        array.longs()[(int) index] = value;
    }

    @Specialization(guards = {"array.holdsDoubles()", "array.canWrite(index)"})
    static void floats(ArrayValue array, long index, double value) {
        array.doubles()[(int) index] = value;
    }

    @Specialization(guards = {"array.holdsObjects()", "array.canWrite(index)"})
    static void objects(ArrayValue array, long index, Object value) {
        array.objects()[(int) index] = value;
    }

    @Specialization
    static void map(MapValue map, Object key, Object value) {
        map.put(key, value);
    }

    @Fallback
    @TruffleBoundary
    final void other(Object container, Object key, Object value) {
        switch (container) {
            case ArrayValue array
            when key instanceof Long index -> {
                if (!array.inRange(index)) {
                    throw Panic.outOfRange(this, index, array.size());
                }
                array.put(index.intValue(), value);
            }
            case StructValue struct
            when key instanceof Text name -> FieldPutNode.write(struct, name.string(), value, this);
            case Hashmap hashmap -> hashmap.set(key, value);
            default ->
                throw Panic.at(
                        this, "cannot set an element of %s at %s", Values.typeName(container), Values.typeName(key));
        }
    }
}
