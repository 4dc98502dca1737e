package dev.concerto.tests.worker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.text.Json;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Runs that are suspended and then replayed. */
class SuspensionTest extends ServedFixture {
    SuspensionTest() {
        super("replay.conc");
    }

    /** These pipelines show their value in a question, so it can be compared with what the replay gives. */
    private JsonNode sameAfterReplay(String run, String input) throws Exception {
        cluster.send(run, input);
        Eventually.holds(run + " asks", () -> !cluster.questions(run).isEmpty());
        JsonNode before = cluster.questions(run).path(0).path("payload");
        assertEquals(before, cluster.finishAfterReplay(run, "true").json());
        return before;
    }

    private void assertSameAfterReplay(String run, String input, String expected) throws Exception {
        assertEquals(Json.parseLeniently(expected), sameAfterReplay(run, input));
    }

    @Test
    void parallelTasksEndInTheSameOrderAndAreNotRepeated() throws Exception {
        JsonNode order = sameAfterReplay("Parallel/1", "40");
        assertEquals(40, order.valueStream().distinct().count());
        assertEquals(40, cluster.asked("in parallel").size());
    }

    @Test
    void aRaceKeepsItsWinnerAndDropsTheLosersRequest() throws Exception {
        cluster.suspendAfter("Race", "10m");
        String id = cluster.send("Race/1", "0");
        Eventually.holds("the loser has begun", () -> !cluster.asked(" race").isEmpty());
        cluster.answer("Race/1", "{id:" + cluster.questions("Race/1").path(0).path("id") + ", value:'quick race'}")
                .json();
        Eventually.holds("it is dropped", () -> !cluster.dropped("hold race").isEmpty());
        Eventually.holds("it asks again", () -> !cluster.questions("Race/1").isEmpty());

        cluster.admin("PATCH", "invocations/" + id + "/pause", "");
        cluster.awaitStatus("Race/1", "paused");
        cluster.answer("Race/1", "{id:" + cluster.questions("Race/1").path(0).path("id") + ", value:true}")
                .json();
        cluster.admin("PATCH", "invocations/" + id + "/resume", "");
        cluster.result("Race/1").assertGives("'re: quick race'");
        assertEquals(List.of("hold race", "quick race"), cluster.asked(" race"));
    }

    /** The limit is longer than the time after which Restate tells a quiet run nothing more. */
    @Test
    void aTimeLimitCancelsACall() throws Exception {
        String error = sameAfterReplay("Limited/1", "0").stringValue();
        assertTrue(error.contains("timed out after 3 s"), error);
        assertEquals(cluster.asked("limited"), cluster.dropped("limited"));
    }

    @Test
    void aTimeLimitHoldsWhenRestateHasStoppedTalking() throws Exception {
        cluster.suspendAfter("Slow", "0s");
        cluster.call("Slow/1", "\"hold in silence\"").assertFails(500, "timed out after 3 s");
        assertEquals(cluster.asked("in silence"), cluster.dropped("in silence"));
    }

    @Test
    void aTimeLimitStopsATaskThatNeverWaits() throws Exception {
        String error = sameAfterReplay("Busy/1", "true").stringValue();
        assertTrue(error.contains("timed out after 1 s"), error);
    }

    @Test
    void aTimeLimitStopsATaskThatOnlyComputes() throws Exception {
        // Otherwise Restate would suspend it while it computes, and replay that for each later step.
        cluster.suspendAfter("Spin", "10m");
        cluster.call("Spin/1", "false").assertFails(500, "timed out after 1 s");
    }

    @Test
    void aStreamKeepsItsChunksAndIsPrintedOnce() throws Exception {
        assertSameAfterReplay("Streamed/1", "0", "['re: a', ' stre', 'am']");
        assertEquals(List.of("a stream"), cluster.asked("a stream"));
        assertEquals(1, worker.linesWith("{\"run\":\"Streamed/1\",\"type\":\"print\",\"text\":\" stre\"}"));
    }

    @Test
    void aToolLoopRepeatsNoTurnAndNoWrite() throws Exception {
        assertSameAfterReplay("Tools/1", "0", "'re: 42 from the tool'");
        assertEquals(List.of("42 from the tool", "tool"), cluster.asked("tool"));
        assertEquals("doubled\n", Files.readString(cluster.folder.resolve("tool.log")));
    }

    @Test
    void theClockAndRandomValuesAreKept() throws Exception {
        assertEquals(3, sameAfterReplay("Chance/1", "0").size());
        assertEquals(1, worker.linesWith("[Chance/1] [INFO] drawn"));
    }

    @Test
    void aSleepSuspendsTheRunAndRestateWakesIt() throws Exception {
        cluster.send("Nap/long", "600000");
        cluster.awaitStatus("Nap/long", "suspended");
        cluster.call("Nap/short", "2500").assertGives("['re: before 2500', 're: after 2500']");
        assertEquals(List.of("after 2500", "before 2500"), cluster.asked(" 2500"));
    }

    @Test
    void anAgentIsStartedAgainInTheMiddleOfItsSession() throws Exception {
        cluster.send("Delegate/1", "0");
        cluster.finishAfterReplay("Delegate/1", "'the second'").assertGives("'the second'");
        assertEquals("started\nstarted\n", Files.readString(cluster.folder.resolve("starts.log")));
    }

    @Test
    void aRunThatIsSuspendedAtEveryWaitEndsTheSame() throws Exception {
        cluster.suspendAfter("Everything", "0s");
        cluster.call("Everything/1", "0")
                .assertGives("['re: 0 of all', 're: 1 of all', 're: 2 of all', 're: more of all']");
        assertEquals(4, cluster.asked("of all").size());
        assertEquals(1, worker.linesWith("halfway"));
    }

    @Test
    void restateKeepsNoKeyAndTheProgramStillHasIt() throws Exception {
        cluster.send("Secret/1", "0");
        JsonNode result = cluster.finishAfterReplay("Secret/1", "true").json();
        assertEquals(Json.parse("[19,19,26,26]"), result.path(0));
        String journal = cluster.query("select raw from sys_journal")
                .valueStream()
                .map(row -> new String(HexFormat.of().parseHex(row.path("raw").asString("")), UTF_8))
                .collect(Collectors.joining());
        assertTrue(journal.contains("an ordinary variable") && journal.contains("Bearer [key MODEL_KEY"));
        assertFalse((journal + result + worker.log()).contains(Cluster.KEY));
    }

    @Test
    void suspendedRunsHoldNoThread() throws Exception {
        for (int run = 0; run < 20; run++) {
            cluster.send("Idle/" + run, "0");
        }
        for (int run = 0; run < 20; run++) {
            cluster.awaitStatus("Idle/" + run, "suspended");
        }
        Eventually.holds(
                "no run has a thread",
                () -> !cluster.threadsOf(worker).matches("(?s).*concerto-(invocation|task|effect|timeout).*"));
        assertTrue(cluster.threadsOf(worker).contains("concerto-output"));
        cluster.finishAfterReplay("Idle/7", "'woken'").assertGives("'woken'");
    }
}
