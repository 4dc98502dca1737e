package dev.concerto.journal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.concerto.host.requests.AnswerRequest;
import dev.concerto.host.requests.EffectId;
import dev.concerto.host.requests.Request;
import dev.concerto.host.requests.Shell;
import dev.concerto.host.requests.TimerRequest;
import dev.concerto.text.Json;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What timers have left when a run is resumed. */
class InFlightEffectsTest {
    private static final long DAYS_LATER = 300_000_000;

    private final InFlightEffects inFlight = new InFlightEffects();

    private void begin(long at, String task, Request request) {
        inFlight.tick(at);
        inFlight.add(new EffectId(task, 0), request);
    }

    @Test
    void aSleepCountsTheTimeThatNoProcessRan() {
        begin(1000, "nap", new TimerRequest.Sleep(5000));
        inFlight.suspend();
        assertEquals(Map.of("nap#0", 2000L), inFlight.timeLeft(4000));
        assertEquals(Map.of("nap#0", 0L), inFlight.timeLeft(DAYS_LATER));
    }

    @Test
    void aSleepWithinALimitStillEndsInTime() {
        begin(1000, "limit", new TimerRequest.Deadline(9000));
        begin(1000, "nap", new TimerRequest.Sleep(5000));
        inFlight.suspend();
        assertEquals(Map.of("nap#0", 0L, "limit#0", 4000L), inFlight.timeLeft(DAYS_LATER));
    }

    @Test
    void workThatIsRedoneHasTheTimeThatItHad() {
        begin(1000, "limit", new TimerRequest.Deadline(9000));
        begin(3000, "work", new Shell("make", "", 1));
        inFlight.tick(8000);
        inFlight.suspend();
        assertEquals(Map.of("limit#0", 7000L), inFlight.timeLeft(DAYS_LATER));
    }

    @Test
    void aTaskThatWasRunningDoesNotLoseARaceToTheDowntime() {
        begin(1000, "nap", new TimerRequest.Sleep(5000));
        inFlight.tick(2000);
        inFlight.suspend();
        begin(DAYS_LATER, "work", new Shell("make", "", 1));
        assertEquals(Map.of("nap#0", 4000L), inFlight.timeLeft(DAYS_LATER));
    }

    @Test
    void aLimitStandsStillDuringEachPause() {
        begin(1000, "limit", new TimerRequest.Deadline(9000));
        begin(2000, "ask", new AnswerRequest.Ask("ok?", Json.object()));
        inFlight.suspend();
        inFlight.relaunch(DAYS_LATER, inFlight.timeLeft(DAYS_LATER));
        inFlight.tick(DAYS_LATER + 500);
        inFlight.suspend();
        assertEquals(Map.of("limit#0", 7500L), inFlight.timeLeft(2 * DAYS_LATER));
    }
}
