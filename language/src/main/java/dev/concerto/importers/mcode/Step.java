package dev.concerto.importers.mcode;

import dev.concerto.importers.Place;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** One entry of a function's instructions. A label is a step too, since {@code disruption_pc} counts it. */
record Step(Operation operation, List<JsonNode> operands, Place place) {
    int number(int operand) {
        return operands.get(operand).intValue();
    }

    String text(int operand) {
        return operands.get(operand).stringValue();
    }
}
