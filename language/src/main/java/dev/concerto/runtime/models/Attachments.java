package dev.concerto.runtime.models;

import dev.concerto.host.messages.ChatMessage;
import dev.concerto.runtime.stores.Memory;
import dev.concerto.runtime.tools.ToolSource;
import dev.concerto.values.CopyOnWrite;
import dev.concerto.values.json.JsonValues;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the {@code with_} methods have added to a model or an agent.
 *
 * @param remembers whether each exchange is added to the memory
 */
public record Attachments(
        @Nullable Memory memory,
        boolean remembers,
        List<ToolSource> tools,
        boolean ownTools,
        @Nullable Object context) {
    public static final Attachments NONE = new Attachments(null, true, List.of(), true, null);

    public Attachments withMemory(Memory newMemory, boolean auto) {
        return new Attachments(newMemory, auto, tools, ownTools, context);
    }

    public Attachments withTools(List<ToolSource> more) {
        return new Attachments(
                memory, remembers, Stream.concat(tools.stream(), more.stream()).toList(), ownTools, context);
    }

    public Attachments withoutOwnTools() {
        return new Attachments(memory, remembers, tools, false, context);
    }

    public Attachments withContext(Object newContext) {
        return new Attachments(memory, remembers, tools, ownTools, CopyOnWrite.share(newContext));
    }

    /** The prompt with the context after it. */
    public String inContext(String prompt) {
        return context == null ? prompt : prompt + "\n\nContext: " + JsonValues.write(context, 0);
    }

    public void remember(List<ChatMessage> asked, String answer) {
        if (memory != null && remembers) {
            asked.forEach(memory::append);
            memory.append(new ChatMessage("assistant", answer));
        }
    }
}
