package dev.concerto.nodes.access;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.CopyOnWrite;
import dev.concerto.values.Shape;
import dev.concerto.values.StructValue;

/** A value that may be changed in place: the value itself, or a copy if it is shared. */
@GenerateInline(false)
abstract class OwnNode extends Node {
    abstract Object execute(Object value);

    @Specialization(guards = "!value.isShared()")
    static Object unshared(CopyOnWrite value) {
        return value;
    }

    @Specialization(guards = "array.isShared()")
    static Object array(ArrayValue array) {
        return array.copy();
    }

    @Specialization(
            guards = {"struct.isShared()", "struct.shape() == shape"},
            limit = "4")
    static Object struct(StructValue struct, @Cached("struct.shape()") Shape shape) {
        return struct.copyAs(shape);
    }

    @Specialization(guards = "value.isShared()", replaces = "struct")
    @TruffleBoundary
    static Object shared(CopyOnWrite value) {
        return value.copy();
    }

    @Fallback
    static Object immutableOrByName(Object value) {
        return value;
    }
}
