package dev.concerto.nodes.access;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;

/** The target of an assignment: a variable, or a field or an element of another place. */
public abstract class AssignablePlace extends Node {
    public abstract Object read(VirtualFrame frame);

    /** Unshares each value on the path from the variable to this place, and returns this place's value. */
    public abstract Object own(VirtualFrame frame);

    /** Stores a value without marking it shared. */
    public abstract void write(VirtualFrame frame, Object value);
}
