package dev.concerto.worker;

import dev.concerto.host.Host.Completion;
import dev.concerto.host.Reply;
import dev.concerto.host.requests.AnswerRequest;
import dev.concerto.host.requests.EffectId;
import dev.concerto.host.requests.Request;
import dev.concerto.host.requests.TimerRequest;
import dev.restate.sdk.endpoint.definition.AsyncResult;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The effects that a run waits for. They are awaited all as one, which makes a replay end them in the same order. */
final class AwaitedEffects {
    /** Restate adds a timer's duration to the current time in 64 bits, so a longer one could overflow. */
    private static final Duration LONGEST_TIMER = Duration.ofDays(36_500);

    private static final String ALARM = "alarm";
    private static final Duration ALARM_MARGIN = Duration.ofSeconds(5);

    /** {@code reply} may be asked once {@code result} is complete. */
    record Wait(EffectId id, Request.Awaited request, AsyncResult<?> result, Supplier<Reply> reply) {
        boolean isStep() {
            return !(request instanceof TimerRequest || request instanceof AnswerRequest.Ask);
        }
    }

    private final RestateInvocation invocation;
    private final RestateSteps steps;
    private final Duration suspendAfter;
    private final Map<EffectId, Wait> waits = new LinkedHashMap<>();

    /**
     * A keep-alive timer for while a step runs. After a period of inactivity, Restate stops sending notifications,
     * even of timers, and then suspends the run, which ends its agents.
     */
    private @Nullable AsyncResult<Void> pulse;

    private long alarms;

    AwaitedEffects(RestateInvocation invocation, RestateSteps steps, Duration suspendAfter) {
        this.invocation = invocation;
        this.steps = steps;
        this.suspendAfter = suspendAfter;
    }

    void add(Wait wait) {
        waits.put(wait.id(), wait);
    }

    boolean has(EffectId id) {
        return waits.containsKey(id);
    }

    @Nullable
    Wait remove(EffectId id) {
        return waits.remove(id);
    }

    AsyncResult<Void> timer(String name, long millis) {
        Duration length = Duration.ofMillis(Math.clamp(millis, 0, LONGEST_TIMER.toMillis()));
        return invocation.await(invocation.restate().timer(length, name));
    }

    Completion next() {
        List<Wait> all = List.copyOf(waits.values());
        while (true) {
            List<AsyncResult<?>> results = new ArrayList<>();
            all.forEach(wait -> results.add(wait.result()));
            if (all.stream().anyMatch(Wait::isStep)) {
                if (pulse == null) {
                    pulse = timer("pulse", suspendAfter.toMillis() / 2);
                }
                results.add(pulse);
                setAlarm(all);
            }
            int first = steps.await(invocation.restate().createAnyAsyncResult(results));
            steps.cancelLive(new EffectId(ALARM, alarms++));
            if (first < all.size()) {
                Wait ended = all.get(first);
                waits.remove(ended.id());
                return new Completion(ended.id(), ended.reply().get());
            }
            pulse = null;
        }
    }

    /**
     * A fallback in case Restate sends no more notifications: a local timer fails the attempt, and the next one learns
     * of the time limit.
     */
    private void setAlarm(List<Wait> all) {
        all.stream()
                .flatMap(wait -> wait.request() instanceof TimerRequest.Deadline(long millis)
                        ? Stream.of(Math.min(millis, LONGEST_TIMER.toMillis()))
                        : Stream.empty())
                .min(Long::compare)
                .map(limit -> Math.max(limit, suspendAfter.toMillis()) + ALARM_MARGIN.toMillis())
                .ifPresent(millis -> steps.startLive(new EffectId(ALARM, alarms), new TimerRequest.Sleep(millis), _ -> {
                    throw new AttemptFailed("a time limit has passed, and Restate has not said so");
                }));
    }
}
