package dev.concerto.importers.arp;

import java.util.List;
import tools.jackson.databind.JsonNode;

/**
 * One node of an arp definition.
 *
 * @param operands node numbers
 * @param constant the value of a Cons, or the name in a Glob, a gate, a Fld or a Call
 * @param first a variable's index, or a Lambda's number of inputs
 * @param second a variable's depth, or a Lambda's number of locals
 * @param offset the node's offset in the file
 */
record ArpEquation(ArpNodeKind kind, List<Integer> operands, JsonNode constant, int first, int second, int offset) {
    String name() {
        return constant.stringValue("");
    }

    boolean isFunctional() {
        return kind == ArpNodeKind.GET
                || kind == ArpNodeKind.SET
                || kind == ArpNodeKind.LAMBDA
                || kind == ArpNodeKind.APPLY;
    }
}
