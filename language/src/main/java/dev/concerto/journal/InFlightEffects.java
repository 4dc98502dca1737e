package dev.concerto.journal;

import dev.concerto.host.requests.EffectId;
import dev.concerto.host.requests.Request;
import dev.concerto.host.requests.TimerRequest;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The effects that have started and not completed, in the order of their starts, with the deadlines of their timers.
 */
final class InFlightEffects {
    /** A timer goes off {@code millis} after {@code since}. */
    record Effect(EffectId id, Request request, long since, long millis) {
        long deadline() {
            return since + Math.min(millis, Long.MAX_VALUE / 2);
        }
    }

    private final Map<String, Effect> effects = new LinkedHashMap<>();

    /** The time of the latest record. It does not advance between a crash and the relaunch after it. */
    private long clock;

    private boolean suspended;
    private boolean workedSinceSuspended;

    Collection<Effect> all() {
        return effects.values();
    }

    @Nullable
    Effect get(String id) {
        return effects.get(id);
    }

    void tick(long at) {
        if (!suspended) {
            clock = at;
        }
    }

    void add(EffectId id, Request request) {
        long millis = request instanceof TimerRequest timer ? timer.millis() : 0;
        effects.put(id.toString(), new Effect(id, request, clock, millis));
        workedSinceSuspended |= suspended && !isPassive(request);
    }

    @Nullable
    Effect remove(String id) {
        return effects.remove(id);
    }

    private static boolean isPassive(Request request) {
        return request.kind().resource().isPassive();
    }

    void suspend() {
        suspended = true;
    }

    /**
     * The time that each timer has left, by id. Timers still fire in the same order, among themselves and relative to
     * repeated work.
     */
    Map<String, Long> timeLeft(long now) {
        long moment = momentToGoOnFrom(now);
        Map<String, Long> left = new LinkedHashMap<>();
        effects.forEach((id, effect) -> {
            if (effect.request() instanceof TimerRequest) {
                left.put(id, Math.clamp(effect.deadline() - moment, 0, Math.max(0, effect.millis())));
            }
        });
        return left;
    }

    /**
     * A timeout does not count the time that the run was stopped. If 20 of 60 seconds had passed when the interrupted
     * call began, 40 remain. The downtime counts only if the run was just sleeping.
     */
    private long momentToGoOnFrom(long now) {
        long work = workedSinceSuspended ? clock : Long.MAX_VALUE;
        long firstAlarm = now;
        boolean sleeps = false;
        for (Effect effect : effects.values()) {
            if (effect.request() instanceof TimerRequest) {
                firstAlarm = Math.min(firstAlarm, effect.deadline());
                sleeps |= effect.request() instanceof TimerRequest.Sleep;
            } else if (!isPassive(effect.request())) {
                work = Math.min(work, effect.since());
            }
        }
        return work != Long.MAX_VALUE ? work : sleeps ? firstAlarm : clock;
    }

    void relaunch(long at, Map<String, Long> timeLeft) {
        suspended = false;
        workedSinceSuspended = false;
        clock = at;
        effects.replaceAll(
                (id, effect) -> new Effect(effect.id(), effect.request(), at, timeLeft.getOrDefault(id, 0L)));
    }
}
