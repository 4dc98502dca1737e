package dev.concerto.nodes.access;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;

/** Somewhere that a value is kept and can be changed: a variable, or a field or an element of another place. */
public abstract class AssignablePlace extends Node {
    public abstract Object read(VirtualFrame frame);

    /** Makes every value from the variable down to this one unshared, and gives this one. */
    public abstract Object own(VirtualFrame frame);

    /** Stores a value without marking it. */
    public abstract void write(VirtualFrame frame, Object value);
}
