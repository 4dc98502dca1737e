package dev.concerto.tests.snippets;

import dev.concerto.ir.Opcode;
import dev.concerto.text.Json;
import java.util.Locale;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;

/** The two spellings of IR. Snippets are written in the current one. */
enum Dialect {
    CURRENT,
    EARLIER;

    String opcode(Opcode op) {
        return this == CURRENT
                ? op.name()
                : op.name().replace("_MODEL", "_AGENT").replace("HASH_MAP_", "DB_");
    }

    String operand(Opcode op, String key) {
        return this == CURRENT
                ? key
                : switch (key) {
                    case "model" -> "agent";
                    case "hashmap_name" -> "db_name";
                    case "offset" -> op == Opcode.TRY_BEGIN ? "catch_offset" : key;
                    case "type_name" -> op == Opcode.CATCH ? "error_type" : key;
                    case "name" -> op == Opcode.CALL_METHOD ? "method" : key;
                    default -> key;
                };
    }

    String section(String name) {
        return this == CURRENT ? name : name.replace("models", "agents").replace("hashmaps", "databases");
    }

    /** An entry of a section, as JSON text. */
    String entry(String section, String json) {
        return this == EARLIER && section.equals("models") ? json.replace("base:", "model:") : json;
    }

    String type(String name) {
        return this == CURRENT
                ? name
                : switch (name) {
                    case "Int", "Float", "String", "Bool", "Nil", "Array", "Map" -> name.toLowerCase(Locale.ROOT);
                    default -> name.startsWith("Array<") ? "array:" + type(name.substring(6, name.length() - 1)) : name;
                };
    }

    JsonNode decoratorArguments(JsonNode named) {
        if (this == EARLIER) {
            return named;
        }
        ArrayNode list = Json.array();
        named.properties().forEach(argument -> list.addObject().set(argument.getKey(), argument.getValue()));
        return list;
    }
}
