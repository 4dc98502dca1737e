package dev.concerto.runtime.stores;

import dev.concerto.host.messages.ChatMessage;
import dev.concerto.values.DeclaredObject;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** A conversation's history, of which only the newest messages are kept. */
public final class Memory extends DeclaredObject {
    private final Deque<ChatMessage> messages = new ArrayDeque<>();
    private final int limit;

    public Memory(String name, int limit) {
        super("memory", "Memory", name);
        this.limit = limit;
    }

    public void append(ChatMessage message) {
        messages.add(message);
        if (messages.size() > limit) {
            messages.remove();
        }
    }

    public List<ChatMessage> last(long count) {
        return messages.reversed().stream().limit(Math.max(0, count)).toList().reversed();
    }

    public int size() {
        return messages.size();
    }

    public void clear() {
        messages.clear();
    }
}
