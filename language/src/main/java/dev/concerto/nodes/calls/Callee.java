package dev.concerto.nodes.calls;

import com.oracle.truffle.api.nodes.NodeInterface;

/** A node that calls one known function or built-in. */
public interface Callee extends NodeInterface {
    Object call(Object[] arguments);
}
