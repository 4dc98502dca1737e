package dev.concerto.importers.mcode;

import dev.concerto.importers.ImportLocation;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** One entry of a function's instruction list. Labels are entries too, since {@code disruption_pc} counts them. */
record McodeInstruction(McodeOpcode operation, List<JsonNode> operands, ImportLocation place) {
    int number(int operand) {
        return operands.get(operand).intValue();
    }

    String text(int operand) {
        return operands.get(operand).stringValue();
    }
}
