package dev.concerto.tests.worker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.text.Json;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What callers of a workflow see: inputs, results, failures and questions. */
class WorkflowTest extends ServedFixture {
    WorkflowTest() {
        super("workflows.conc");
    }

    @Test
    void mainTakesItsInputOrItsDefault() throws Exception {
        cluster.call("main/given", "\"Ada\"").assertGives("'re: greet Ada'");
        cluster.request("8080/main/default/run", "--json", "").assertGives("'re: greet the world'");
    }

    @Test
    void aPipelineTakesASchemaAndGivesJson() throws Exception {
        cluster.call("Price/1", "{\"item\":\"caf\\u00e9\",\"count\":3}").assertGives("{item:'café', total:7.5}");
        assertEquals(1, worker.linesWith("{\"run\":\"Price/1\",\"type\":\"emit\",\"channel\":\"pipeline:complete\""));
    }

    @Test
    void aRunKeepsItsResultAndSharesNoStore() throws Exception {
        cluster.call("Count/1", "0").assertGives("1");
        cluster.call("Count/2", "0").assertGives("1");
        cluster.result("Count/1").assertGives("1");
    }

    @Test
    void badInputIsRefusedWithItsPlace() throws Exception {
        cluster.call("Price/syntax", "{\"item\": }").assertFails(400, "body is not valid JSON", "at line 1, column ");
        cluster.call("Price/type", "{\"item\":\"tea\",\"count\":\"two\"}")
                .assertFails(400, "the input does not fit `order: Order` of `Price`", "count");
        cluster.request("8080/Price/none/run", "--json", "")
                .assertFails(400, "`Price` needs its parameter `order: Order`; give it as JSON in the request's body");
    }

    @Test
    void aFailingProgramEndsItsRunAndIsNotTriedAgain() throws Exception {
        cluster.call("main/panic", "\"nobody\"").assertFails(500, "division by zero", "--> main.conc:", "at main");
        assertEquals(List.of("greet nobody"), cluster.asked("nobody"));
        assertEquals("failure", cluster.column("main/panic", "completion_result"));
        assertEquals(1, worker.linesWith("[main/panic] error: division by zero"));
        cluster.call("Price/free", "{\"item\":\"tea\",\"count\":0}")
                .assertFails(500, "pipeline 'Price' failed at stage 'check': nothing was ordered");
    }

    @Test
    void parallelQuestionsAreAnsweredOneByOne() throws Exception {
        cluster.send("Approve/1", "[\"tea\",\"cake\"]");
        Eventually.holds("both ask", () -> cluster.questions("Approve/1").size() == 2);
        JsonNode open = cluster.questions("Approve/1");
        String tea = open.path(0).path("id").toString();
        String cake = open.path(1).path("id").toString();
        assertEquals(Json.parseLeniently("{id:" + cake + ", channel:'approve', payload:'cake'}"), open.path(1));
        worker.awaitLog("{\"run\":\"Approve/1\",\"type\":\"emit\",\"id\":" + cake);

        cluster.answer("Approve/1", "{id:" + cake + ", value:{yes:true}}").assertGives("{answered:" + cake + "}");
        Eventually.holds("one is left", () -> cluster.questions("Approve/1").size() == 1);
        assertEquals(open.path(0), cluster.questions("Approve/1").path(0));
        cluster.answer("Approve/1", "{id:" + cake + ", value:false}").assertFails(404, "no open question");
        cluster.answer("Approve/1", "{id:" + tea + "}").assertFails(400, "needs the string `id`, and `value` or");
        cluster.answer("Approve/2", "{id:" + tea + ", value:1}").assertFails(404, "the run `2` has no open question");

        cluster.answer("Approve/1", "{id:" + tea + ", error:'out of stock'}").json();
        cluster.result("Approve/1").assertGives("['refused: out of stock', {yes:true}]");
        assertTrue(cluster.questions("Approve/1").isEmpty());
    }

    @Test
    void aQuestionThatLosesARaceIsWithdrawn() throws Exception {
        cluster.call("Impatient/1", "0").assertGives("'nobody answered'");
        assertTrue(cluster.questions("Impatient/1").isEmpty());
    }

    @Test
    void aCancelledRunDropsItsRequestAndItsQuestion() throws Exception {
        cluster.suspendAfter("Stuck", "10m");
        String id = cluster.send("Stuck/1", "0");
        Eventually.holds("it calls", () -> !cluster.asked("stuck").isEmpty());
        assertEquals(1, cluster.questions("Stuck/1").size());
        cluster.admin("PATCH", "invocations/" + id + "/cancel", "");
        cluster.result("Stuck/1").assertFails(409, "the run was cancelled");
        Eventually.holds("the call is dropped", () -> !cluster.dropped("stuck").isEmpty());
        assertTrue(cluster.questions("Stuck/1").isEmpty());
    }

    @Test
    void aKilledRunStopsComputing() throws Exception {
        String id = cluster.send("Endless/1", "0");
        worker.awaitLog("going round");
        assertTrue(hasRunningThreads());
        cluster.admin("PATCH", "invocations/" + id + "/kill", "");
        Eventually.holds("its thread has ended", () -> !hasRunningThreads());
        assertFalse(worker.log().contains("[Endless/1]"), worker.log());
    }

    private boolean hasRunningThreads() throws Exception {
        return cluster.threadsOf(worker).contains("concerto-invocation");
    }

    @Test
    void whatIsTooLargeForRestateIsAnErrorAndNotRepeated() throws Exception {
        Files.writeString(cluster.folder.resolve("large.txt"), "x".repeat(29 << 20));
        Files.writeString(cluster.folder.resolve("huge.txt"), "x".repeat(33 << 20));
        cluster.call("Measure/large", "\"large.txt\"").assertGives(Integer.toString(29 << 20));
        cluster.call("Measure/huge", "\"huge.txt\"")
                .assertGives("'the reply for huge.txt takes 34 MiB as JSON, and a worker records at most 30 MiB'");
        cluster.call("Inflate/result", "false").assertFails(500, "the result of `Inflate` takes 34 MiB");
        cluster.call("Inflate/question", "true").assertFails(500, "the question takes 34 MiB");
    }

    @Test
    void aMalformedPathIsRefused() throws Exception {
        assertEquals(new Response(400, "the request's path is not valid"), cluster.request("9080/a|b"));
    }

    @Test
    void aPortThatIsTakenIsAnError() throws Exception {
        Service second = cluster.concerto("worker");
        assertEquals(1, second.parent().waitFor());
        assertEquals(
                "error: cannot listen on 127.0.0.1:9080: Address already in use; choose another with --listen\n",
                second.log());
    }
}
