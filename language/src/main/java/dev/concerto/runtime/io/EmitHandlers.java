package dev.concerto.runtime.io;

import dev.concerto.values.Panic;
import dev.concerto.values.Text;
import dev.concerto.values.Thrown;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The embedder's handlers of emits: any number of listeners for a channel, and one that answers it. */
public final class EmitHandlers {
    /** Listeners of this wildcard hear every channel, and get the channel's name as their first argument. */
    private static final String EVERY_CHANNEL = "*";

    private final Map<String, List<EmbedderFunction>> listeners = new ConcurrentHashMap<>();
    private final Map<String, EmbedderFunction> answerers = new ConcurrentHashMap<>();

    public void listen(String channel, EmbedderFunction handler) {
        listeners.computeIfAbsent(channel, _ -> new CopyOnWriteArrayList<>()).add(handler);
    }

    public void answer(String channel, EmbedderFunction handler) {
        if (channel.equals(EVERY_CHANNEL)) {
            throw Panic.of("`on_emit` needs the name of one channel; only `on` takes \"*\"");
        }
        answerers.put(channel, handler);
    }

    public void forget(String channel) {
        listeners.remove(channel);
        answerers.remove(channel);
    }

    /** Returns whether there was any listener. */
    boolean notifyListeners(String channel, Object payload, Consumer<String> warn) {
        List<EmbedderFunction> own =
                channel.equals(EVERY_CHANNEL) ? List.of() : listeners.getOrDefault(channel, List.of());
        List<EmbedderFunction> general = listeners.getOrDefault(EVERY_CHANNEL, List.of());
        own.forEach(handler -> tell(handler, channel, warn, payload));
        general.forEach(handler -> tell(handler, channel, warn, Text.of(channel), payload));
        return !own.isEmpty() || !general.isEmpty();
    }

    boolean hearsEmits() {
        return !listeners.isEmpty() || !answerers.isEmpty();
    }

    /** A handler's failure is only a warning, because an emit that is not awaited never fails. */
    static void tell(EmbedderFunction handler, String channel, Consumer<String> warn, Object... arguments) {
        try {
            handler.tell(arguments);
        } catch (Thrown e) {
            warn.accept("the handler of channel `" + channel + "` failed: " + e.getMessage());
        }
    }

    @Nullable
    EmbedderFunction answerer(String channel) {
        return answerers.get(channel);
    }
}
