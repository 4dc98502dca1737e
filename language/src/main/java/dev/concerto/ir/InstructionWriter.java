package dev.concerto.ir;

import dev.concerto.text.Json;
import java.util.Objects;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Writes one instruction in the current dialect. */
final class InstructionWriter {
    private InstructionWriter() {}

    static ObjectNode write(Instruction instruction) {
        ObjectNode json = Json.object().put("op", instruction.op().name());
        for (Opcode.Operand operand : instruction.op().operands) {
            JsonNode value = valueOf(operand, instruction);
            if (!value.isNull()) {
                json.set(keyOf(operand, instruction), value);
            }
        }
        SourceSpan span = instruction.span();
        if (span != null) {
            json.set("span", span.json());
        }
        return json;
    }

    private static String keyOf(Opcode.Operand operand, Instruction instruction) {
        boolean isName = operand == Opcode.Operand.NAME || operand == Opcode.Operand.OPTIONAL_NAME;
        return isName && !instruction.owner().isEmpty() ? "method" : operand.key;
    }

    private static JsonNode valueOf(Opcode.Operand operand, Instruction instruction) {
        return switch (operand) {
            case VALUE -> instruction.value();
            case CONSTANT, TARGET, COUNT, ARGC -> Json.NODES.numberNode(instruction.number());
            case NAME, OPTIONAL_NAME -> text(instruction.name());
            case MODEL, TOOL, HASHMAP -> text(instruction.owner());
            case TYPE, SCHEMA, OPTIONAL_TYPE, OPTIONAL_SCHEMA -> text(Objects.toString(instruction.type(), ""));
        };
    }

    private static JsonNode text(String text) {
        return text.isEmpty() ? Json.NODES.nullNode() : Json.NODES.stringNode(text);
    }
}
