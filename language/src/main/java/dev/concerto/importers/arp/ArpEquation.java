package dev.concerto.importers.arp;

import java.util.List;
import tools.jackson.databind.JsonNode;

/**
 * One node.
 *
 * @param operands node numbers
 * @param constant a Cons's value; for a Glob, a gate, a Fld or a Call, a name
 * @param first a variable's index, or a Lambda's inputs
 * @param second a variable's depth, or a Lambda's locals
 * @param offset in the file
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
