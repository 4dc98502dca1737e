package dev.concerto.nodes.access;

import com.oracle.truffle.api.frame.VirtualFrame;
import dev.concerto.nodes.Expression;
import dev.concerto.values.Nil;

/** FIELD_SET and INDEX_SET. */
public final class AssignNode extends Expression {
    @Child
    private MemberPlace place;

    @Child
    private Expression value;

    public AssignNode(MemberPlace place, Expression value) {
        this.place = place;
        this.value = value;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        place.assign(frame, value);
        return Nil.VALUE;
    }
}
