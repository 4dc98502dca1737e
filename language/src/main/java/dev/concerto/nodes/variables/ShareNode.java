package dev.concerto.nodes.variables;

import com.oracle.truffle.api.dsl.Specialization;
import dev.concerto.nodes.UnaryNode;
import dev.concerto.values.CopyOnWrite;

/** Marks a value shared, because a second reference to it is about to be stored. */
public abstract class ShareNode extends UnaryNode {
    @Specialization
    static long integer(long value) {
        return value;
    }

    @Specialization
    static double floating(double value) {
        return value;
    }

    @Specialization
    static boolean bool(boolean value) {
        return value;
    }

    @Specialization(replaces = {"integer", "floating", "bool"})
    static Object other(Object value) {
        return CopyOnWrite.share(value);
    }
}
