package dev.concerto.ir;

import static java.util.Objects.requireNonNull;

import dev.concerto.text.Json;
import dev.concerto.text.TypeRef;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * One instruction. Operands that its opcode does not take are empty, zero or null.
 *
 * @param name a variable, function, field or method
 * @param owner the model, tool or hashmap that it works on
 * @param number a constant's index, a jump target, or a count of values
 * @param type the type that it builds, tests for or asks a model for
 * @param value an immediate JSON value
 */
public record Instruction(
        Opcode op,
        String name,
        String owner,
        int number,
        @Nullable TypeRef type,
        JsonNode value,
        @Nullable SourceSpan span) {

    public static Instruction of(Opcode op) {
        return new Instruction(op, "", "", 0, null, Json.NODES.nullNode(), null);
    }

    public Instruction withName(String newName) {
        return new Instruction(op, newName, owner, number, type, value, span);
    }

    public Instruction withOwner(String newOwner) {
        return new Instruction(op, name, newOwner, number, type, value, span);
    }

    public Instruction withNumber(int newNumber) {
        return new Instruction(op, name, owner, newNumber, type, value, span);
    }

    public Instruction withType(@Nullable TypeRef newType) {
        return new Instruction(op, name, owner, number, newType, value, span);
    }

    public Instruction withValue(JsonNode newValue) {
        return new Instruction(op, name, owner, number, type, newValue, span);
    }

    public Instruction at(@Nullable SourceSpan newSpan) {
        return new Instruction(op, name, owner, number, type, value, newSpan);
    }

    public TypeRef requiredType() {
        return requireNonNull(type);
    }

    /** How many values it takes from the stack. RETURN takes one if there is one, and counts none here. */
    public long pops() {
        if (op == Opcode.BUILD_MAP) {
            return 2L * number;
        }
        long counted = op.takes(Opcode.Operand.ARGC) || op.takes(Opcode.Operand.COUNT) ? number : 0;
        return op.pops + counted + (op == Opcode.CALL && name.isEmpty() ? 1 : 0);
    }

    /** The name of the method that it calls on a receiver or on its owner, or empty. */
    public String methodName() {
        return switch (op) {
            case CALL_METHOD, CALL_TOOL -> name;
            case CALL_MODEL -> name.isEmpty() ? "execute" : name;
            case CALL_MODEL_SCHEMA -> "execute_with_schema";
            case CALL_MODEL_STREAM -> "stream";
            case CALL_MODEL_CHAT -> "chat";
            case HASH_MAP_GET -> "get";
            case HASH_MAP_SET -> "set";
            case HASH_MAP_DELETE -> "delete";
            case HASH_MAP_HAS -> "has";
            case HASH_MAP_QUERY -> "query";
            default -> "";
        };
    }
}
