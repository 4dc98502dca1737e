package dev.concerto.tests.snippets;

import static java.util.Objects.requireNonNull;

import dev.concerto.ir.Opcode;
import dev.concerto.text.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Assembles the instructions of one body: an opcode, then its operands in the order of {@link #operandsOf}. A jump
 * names a label, LOAD_CONST gives the constant itself, and {@code SHOW n} prints the top n values, one by default.
 */
final class BodyAssembler {
    private final ArrayNode instructions;
    private final ArrayNode constants;
    private final Dialect dialect;
    private final Map<String, Integer> labels = new HashMap<>();
    private final List<Runnable> jumps = new ArrayList<>();

    BodyAssembler(ArrayNode instructions, ArrayNode constants, Dialect dialect) {
        this.instructions = instructions;
        this.constants = constants;
        this.dialect = dialect;
    }

    void label(String name) {
        if (labels.put(name, instructions.size()) != null) {
            throw new IllegalArgumentException("the label is used twice");
        }
    }

    void resolveLabels() {
        jumps.forEach(Runnable::run);
    }

    void instruction(String text, int line) {
        String[] words = text.split(" ", 2);
        String rest = words.length > 1 ? words[1] : "";
        if (words[0].equals("SHOW")) {
            instruction("CALL_NATIVE println " + (rest.isEmpty() ? "1" : rest), line);
            instruction("POP", line);
            return;
        }
        Opcode op = Opcode.valueOf(words[0]);
        ObjectNode instruction = instructions.addObject().put("op", dialect.opcode(op));
        instruction.putArray("span").add(line).add(1);
        List<String> keys = op == Opcode.CALL && rest.matches("\\d+") ? List.of("argc") : operandsOf(op);
        String[] values = rest.isEmpty() ? new String[0] : rest.split(" ", keys.size());
        for (int i = 0; i < values.length; i++) {
            operand(instruction, op, keys.get(i), values[i]);
        }
    }

    private void operand(ObjectNode instruction, Opcode op, String key, String value) {
        String spelling = dialect.operand(op, key);
        switch (key) {
            case "offset" ->
                jumps.add(() -> instruction.put(spelling, requireNonNull(labels.get(value), "no label " + value)));
            case "argc", "count" -> instruction.put(spelling, Integer.parseInt(value));
            case "type_name" -> instruction.put(spelling, dialect.type(value));
            case "arg" ->
                instruction.set(spelling, op == Opcode.LOAD_CONST ? pooled(value) : Json.parseLeniently(value));
            default -> instruction.put(spelling, value);
        }
    }

    private JsonNode pooled(String value) {
        JsonNode index = Json.NODES.numberNode(constants.size());
        constants.addObject().set("index", index).set("value", Json.parseLeniently(value));
        return index;
    }

    private static List<String> operandsOf(Opcode op) {
        return switch (op) {
            case PUSH, LOAD_CONST -> List.of("arg");
            case LOAD_LOCAL,
                    STORE_LOCAL,
                    LOAD_GLOBAL,
                    STORE_GLOBAL,
                    FIELD_GET,
                    FIELD_SET,
                    CELL_FIELD_GET,
                    CELL_FIELD_SET -> List.of("name");
            case JUMP, JUMP_IF_TRUE, JUMP_IF_FALSE, TRY_BEGIN -> List.of("offset");
            case CALL, CALL_METHOD, CALL_NATIVE -> List.of("name", "argc", "schema");
            case CALL_MODEL -> List.of("model", "method", "argc");
            case CALL_MODEL_SCHEMA -> List.of("model", "schema", "argc");
            case CALL_MODEL_STREAM, CALL_MODEL_CHAT -> List.of("model", "argc");
            case CALL_TOOL -> List.of("tool", "method", "argc");
            case HASH_MAP_GET, HASH_MAP_SET, HASH_MAP_DELETE, HASH_MAP_HAS, HASH_MAP_QUERY -> List.of("hashmap_name");
            case CATCH, CHECK_TYPE, CAST -> List.of("type_name");
            case BUILD_ARRAY, BUILD_MAP, AWAIT_ALL, CONCAT, RACE -> List.of("count");
            case BUILD_STRUCT -> List.of("type_name", "count", "arg");
            case MOCK_MODEL -> List.of("name", "arg");
            default -> List.of();
        };
    }
}
