package dev.concerto.ir;

import dev.concerto.text.Suggestions;
import dev.concerto.text.TypeRef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** Reads one instruction of either dialect. */
final class InstructionReader {
    private static final Map<String, Opcode> OPCODES = opcodesByName();

    private InstructionReader() {}

    private static Map<String, Opcode> opcodesByName() {
        Map<String, Opcode> byName = new HashMap<>();
        for (Opcode op : Opcode.values()) {
            byName.put(op.name(), op);
            byName.put(op.name().replace("_MODEL", "_AGENT").replace("HASH_MAP_", "DB_"), op);
        }
        return Map.copyOf(byName);
    }

    static List<Instruction> readAll(IrJsonEntry body) {
        List<Instruction> instructions = new ArrayList<>();
        for (JsonNode json : body.array("instructions")) {
            instructions.add(read(new IrJsonEntry(json, body.place() + ", instruction " + instructions.size())));
        }
        return instructions;
    }

    private static Instruction read(IrJsonEntry unnamed) {
        String name = unnamed.name("op");
        Opcode op = OPCODES.get(name);
        if (op == null) {
            throw unnamed.refuse("unknown opcode `" + name + "`" + Suggestions.hint(name, OPCODES.keySet()));
        }
        IrJsonEntry entry = new IrJsonEntry(unnamed.json(), unnamed.place() + " (" + name + ")");
        Instruction instruction = Instruction.of(op).at(entry.has("span") ? entry.span("span") : null);
        for (Opcode.Operand operand : op.operands) {
            String key = entry.either(operand.key, operand.otherKey);
            instruction = switch (operand) {
                case VALUE ->
                    entry.has(key) ? instruction.withValue(entry.json().path(key)) : instruction;
                case CONSTANT, TARGET, COUNT -> instruction.withNumber(entry.count(key));
                case ARGC -> instruction.withNumber(entry.count(key, 0));
                case NAME -> instruction.withName(entry.name(key));
                case OPTIONAL_NAME -> instruction.withName(entry.text(key, ""));
                case MODEL, TOOL, HASHMAP -> instruction.withOwner(entry.name(key));
                case TYPE, SCHEMA -> instruction.withType(requiredType(entry, key));
                case OPTIONAL_TYPE, OPTIONAL_SCHEMA ->
                    entry.has(key) ? instruction.withType(requiredType(entry, key)) : instruction;
            };
        }
        return instruction;
    }

    private static TypeRef requiredType(IrJsonEntry entry, String key) {
        if (!entry.has(key)) {
            throw entry.refuse("`" + key + "` is missing");
        }
        return entry.type(key, TypeRef.ANY);
    }
}
