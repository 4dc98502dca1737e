package dev.concerto.nodes;

import com.oracle.truffle.api.dsl.NodeChild;

@NodeChild("operand")
public abstract class UnaryNode extends ExpressionNode {}
