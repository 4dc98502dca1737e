package dev.concerto.runtime.tasks;

import dev.concerto.host.Host;
import dev.concerto.host.Reply;
import dev.concerto.host.RunHalted;
import dev.concerto.host.requests.EffectId;
import dev.concerto.host.requests.Request;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Routes each completion to the callback that waits for it, and stops the run when the host halts. */
final class HostCalls {
    private final Host host;
    private final StopRequest stop;
    private final Map<EffectId, Consumer<Reply>> pending = new HashMap<>();

    HostCalls(Host host, StopRequest stop) {
        this.host = host;
        this.stop = stop;
    }

    Reply perform(EffectId id, Request.Immediate request) {
        try {
            return host.perform(id, request);
        } catch (RunHalted _) {
            throw unwind();
        }
    }

    void start(EffectId id, Request.Awaited request, Consumer<Reply> onReply) {
        try {
            host.start(id, request);
        } catch (RunHalted _) {
            throw unwind();
        }
        pending.put(id, onReply);
    }

    boolean overdue(String place, boolean expired) {
        try {
            return host.overdue(place, expired);
        } catch (RunHalted _) {
            throw unwind();
        }
    }

    private TaskCancelled unwind() {
        stop.request();
        return new TaskCancelled();
    }

    void abandon(EffectId id) {
        try {
            if (pending.remove(id) != null) {
                host.cancel(id);
            }
        } catch (RunHalted _) {
            stop.request();
        }
    }

    boolean hasPending() {
        return !pending.isEmpty();
    }

    /** False if no completion was there. */
    boolean deliverArrived() {
        try {
            return deliver(host.poll());
        } catch (RunHalted _) {
            stop.request();
            return false;
        }
    }

    /** Waits for a completion, or for a stop. */
    void deliverNext() {
        try {
            deliver(stop.next(host));
        } catch (RunHalted _) {
            stop.request();
        }
    }

    private boolean deliver(Host.@Nullable Completion completion) {
        if (completion == null) {
            return false;
        }
        Consumer<Reply> onReply = pending.remove(completion.id());
        if (onReply != null) {
            onReply.accept(completion.reply());
        }
        return true;
    }
}
