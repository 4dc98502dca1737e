package dev.concerto.builtins.effects;

import dev.concerto.host.messages.ChatMessage;
import dev.concerto.runtime.calls.Args;
import dev.concerto.runtime.calls.BuiltinTable;
import dev.concerto.runtime.schema.ShapeTable;
import dev.concerto.runtime.stores.Memory;
import dev.concerto.text.Json;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.Panic;
import dev.concerto.values.PromptValue;
import dev.concerto.values.StructValue;
import dev.concerto.values.Values;
import dev.concerto.values.json.JsonValues;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** The built-ins for messages, memories and prompts. */
public final class ConversationBuiltins {
    private ConversationBuiltins() {}

    public static void register(BuiltinTable table) {
        for (String role : List.of("system", "user", "assistant")) {
            table.opaque("Message::" + role, args -> message(new ChatMessage(role, args.string(0))));
        }
        table.opaque(
                "Memory.append",
                VoidBuiltins.of(
                        args -> memory(args).append(new ChatMessage(args.string(1), Values.display(args.get(2))))));
        table.opaque("Memory.messages", args -> last(args, memory(args).size()));
        table.opaque("Memory.last", args -> last(args, args.integer(1)));
        table.opaque("Memory.len", args -> (long) memory(args).size());
        table.opaque("Memory.is_empty", args -> memory(args).size() == 0);
        table.opaque("Memory.clear", VoidBuiltins.of(args -> memory(args).clear()));
        table.opaque("Prompt::new", args -> PromptValue.of(args.text(0)));
        table.opaque(
                "Prompt.with_model",
                args -> PromptValue.of(args.get(0)).with("base", Json.NODES.stringNode(args.string(1))));
        table.opaque(
                "Prompt.with_temperature",
                args -> PromptValue.of(args.get(0)).with("temperature", Json.NODES.numberNode(args.number(1))));
        table.opaque(
                "Prompt.with_max_tokens",
                args -> PromptValue.of(args.get(0)).with("max_tokens", Json.NODES.numberNode(args.integer(1))));
    }

    private static Memory memory(Args args) {
        return args.as(0, Memory.class);
    }

    private static ArrayValue last(Args args, long count) {
        return ArrayValue.of(memory(args).last(count).stream()
                .map(ConversationBuiltins::message)
                .toList());
    }

    private static StructValue message(ChatMessage message) {
        return StructValue.of(ShapeTable.builtin("Message"), message.role(), message.content());
    }

    /** A Message, or a map with the same two keys. */
    static ChatMessage chatMessage(Object value) {
        JsonNode json = JsonValues.toTree(value);
        String role = Json.text(json, "role");
        String content = Json.text(json, "content");
        if (role == null || content == null) {
            throw Panic.of(
                    "a message needs the strings `role` and `content`, and %s lacks one", Values.describe(value));
        }
        return new ChatMessage(role, content);
    }
}
