package dev.concerto.nodes.variables;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Specialization;
import dev.concerto.nodes.UnaryNode;
import dev.concerto.values.CopyOnWrite;
import dev.concerto.values.Shape;
import dev.concerto.values.StructValue;

/**
 * Replaces a {@link ShareNode} where a variable is only read field by field. It copies the struct instead of marking it
 * shared. Escape analysis removes that copy, and the next write to the original needs none.
 */
public abstract class SnapshotNode extends UnaryNode {
    @Specialization(guards = "struct.shape() == shape", limit = "1")
    static StructValue struct(StructValue struct, @Cached("struct.shape()") Shape shape) {
        return struct.copyAs(shape);
    }

    @Specialization(replaces = "struct")
    static Object other(Object value) {
        return CopyOnWrite.share(value);
    }
}
