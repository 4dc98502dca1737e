package dev.concerto.nodes.access;

import com.oracle.truffle.api.frame.VirtualFrame;
import dev.concerto.nodes.ExpressionNode;
import dev.concerto.values.Nil;

/** FIELD_SET and INDEX_SET. */
public final class AssignNode extends ExpressionNode {
    @Child
    private MemberPlace place;

    @Child
    private ExpressionNode value;

    public AssignNode(MemberPlace place, ExpressionNode value) {
        this.place = place;
        this.value = value;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        place.assign(frame, value);
        return Nil.VALUE;
    }
}
