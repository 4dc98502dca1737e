package dev.concerto.nodes;

import com.oracle.truffle.api.dsl.NodeChild;

@NodeChild("left")
@NodeChild("right")
public abstract class BinaryNode extends ExpressionNode {}
