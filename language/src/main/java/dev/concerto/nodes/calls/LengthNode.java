package dev.concerto.nodes.calls;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.concerto.nodes.UnaryNode;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.RangeValue;
import dev.concerto.values.Text;

/** A fast {@code len()}, used if the program defines no method of that name. Each iteration of {@code for} calls it. */
public abstract class LengthNode extends UnaryNode {
    @Child
    private CallMethodNode method;

    protected LengthNode(CallMethodNode method) {
        this.method = method;
    }

    @Specialization
    static long array(ArrayValue array) {
        return array.size();
    }

    @Specialization
    static long range(RangeValue range) {
        return range.length();
    }

    @Specialization
    static long text(Text text) {
        return text.length();
    }

    @Fallback
    final Object other(VirtualFrame frame, Object value) {
        return method.callOn(frame, value);
    }
}
