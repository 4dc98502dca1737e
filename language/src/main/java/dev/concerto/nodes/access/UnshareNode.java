package dev.concerto.nodes.access;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.CollectionValue;
import dev.concerto.values.MapValue;
import dev.concerto.values.Shape;
import dev.concerto.values.StructValue;

/** The copy step of copy on write: returns the value itself, or a copy if it is shared. */
@GenerateInline(false)
abstract class UnshareNode extends Node {
    /**
     * Most sites copy once and then write many times. The profile tells the compiler that copying is the rare branch.
     */
    private final CountingConditionProfile copies = CountingConditionProfile.create();

    abstract Object execute(Object value);

    @Specialization
    final ArrayValue array(ArrayValue array) {
        return copies.profile(array.isShared()) ? array.copy() : array;
    }

    @Specialization(guards = "struct.shape() == shape", limit = "4")
    final StructValue struct(StructValue struct, @Cached("struct.shape()") Shape shape) {
        return copies.profile(struct.isShared()) ? struct.copyAs(shape) : struct;
    }

    @Specialization(replaces = "struct")
    final StructValue anyStruct(StructValue struct) {
        return copies.profile(struct.isShared()) ? struct.copy() : struct;
    }

    @Specialization
    final MapValue map(MapValue map) {
        return copies.profile(map.isShared()) ? map.copy() : map;
    }

    @Specialization
    final Object collection(CollectionValue collection) {
        return copies.profile(collection.isShared()) ? copyOf(collection) : collection;
    }

    @TruffleBoundary
    private static Object copyOf(CollectionValue collection) {
        return collection.copy();
    }

    @Fallback
    static Object immutableOrByName(Object value) {
        return value;
    }
}
