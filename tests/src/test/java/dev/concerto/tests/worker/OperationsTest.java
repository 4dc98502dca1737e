package dev.concerto.tests.worker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.tests.Launcher;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPairGenerator;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Workers that are killed, stopped, replaced and set up in other ways. */
@Tag("interop")
@Tag(Launcher.JVM_ONLY)
class OperationsTest {
    private static final int RUNS = 50;

    /** The base 58 of 32 bytes that no server here has. */
    private static final String OTHER_KEY = "publickeyv1_8rtyTrjoGTEuivDMxJekDhPoDwH7ShEnQ4WfcdDAH2iM";

    private Cluster cluster;

    @BeforeEach
    void setUp(@TempDir Path folder) throws Exception {
        cluster = new Cluster(folder, "operations.conc");
    }

    @AfterEach
    void tearDown() throws Exception {
        cluster.close();
    }

    @Test
    void fiftyRunsOutliveAKilledWorkerAndAQuestionARestart() throws Exception {
        Service restate = cluster.startRestate();
        Service doomed = cluster.startWorker("--listen", "9081");
        Service survivor = cluster.startWorker("--listen", "127.0.0.1:9082");
        cluster.sandbox
                .start(cluster.variables, List.of("node", "balancer.js", "9080", "9081", "9082"))
                .awaitLog("listening");
        cluster.register(Cluster.PORT).json();

        cluster.send("main/patient", "");
        cluster.awaitStatus("main/patient", "suspended");
        for (int run = 0; run < RUNS; run++) {
            cluster.send("Job/" + run, Integer.toString(run));
        }
        Eventually.holds(
                "all are in their second call", () -> cluster.asked("second").size() >= RUNS);
        long interrupted = doomed.linesWith("halfway");
        assertTrue(interrupted > 0 && survivor.linesWith("halfway") > 0, "both workers have runs");
        doomed.kill();
        Eventually.holds(
                "its calls have broken off", () -> !cluster.dropped("second").isEmpty());
        cluster.release();

        for (int run = 0; run < RUNS; run++) {
            cluster.result("Job/" + run)
                    .assertGives("['re: #%d first', 're: hold #%d second', 're: #%d third']".formatted(run, run, run));
        }
        assertEquals(RUNS, cluster.asked("first").size());
        assertEquals(RUNS, cluster.asked("third").size());
        assertEquals(
                RUNS + cluster.dropped("second").size(), cluster.asked("second").size());
        assertEquals(RUNS, interrupted + survivor.linesWith("halfway"));
        assertEquals(
                RUNS, Files.readAllLines(cluster.folder.resolve("jobs.log")).size());

        survivor.kill();
        restate.kill();
        cluster.startRestate();
        cluster.startWorker("--listen", "9081");
        cluster.finishAfterReplay("main/patient", "'approved'").assertGives("'re: a draft, approved'");
        assertEquals(List.of("a draft"), cluster.asked("draft"));
    }

    @Test
    void aChangedProgramLeavesTheRunForTheProgramThatBeganIt() throws Exception {
        Path file = cluster.folder.resolve("main.conc");
        String original = Files.readString(file);
        cluster.startRestate();
        Service worker = cluster.startWorker();
        cluster.register(Cluster.PORT).json();
        cluster.send("main/1", "");
        cluster.awaitStatus("main/1", "suspended");
        worker.stop();

        Files.writeString(file, original.replace("a draft", "another draft"));
        worker = cluster.startWorker();
        cluster.answer("main/1", "{id:" + cluster.questions("main/1").path(0).path("id") + ", value:'approved'}")
                .json();
        awaitRefusal(worker, "the program has changed since this run began");

        Files.writeString(file, original);
        awaitRefusal(
                cluster.startWorker("--max-tokens", "9"),
                "this run began without --max-tokens, and the worker runs with --max-tokens 9");

        Files.writeString(cluster.folder.resolve("moved.conc"), "// A comment changes nothing.\n\n" + original);
        assertEquals(0, cluster.concerto("compile", "moved.conc").parent().waitFor());
        cluster.startWorker("moved.conc-ir");
        cluster.result("main/1").assertGives("'re: a draft, approved'");
        assertEquals(List.of("a draft"), cluster.asked("draft"));
    }

    private void awaitRefusal(Service worker, String reason) throws Exception {
        worker.awaitLog("[main/1] warning: Restate will try again: " + reason);
        Eventually.holds(
                "Restate shows why",
                () -> cluster.column("main/1", "last_failure").contains(reason));
        assertFalse(Response.JAVA
                .matcher(worker.log() + cluster.column("main/1", "last_failure"))
                .find());
        worker.stop();
    }

    @Test
    void aCommandThatEndsWithItsWorkerIsRunAgain() throws Exception {
        cluster.startRestate();
        Service worker = cluster.startWorker("--enable-tool", "ShellTool");
        cluster.register(Cluster.PORT).json();
        cluster.send("Command/1", "\"[ -e begun ] || { touch begun; sleep 600; }; echo done\"");
        Eventually.holds("it has begun", () -> Files.exists(cluster.folder.resolve("begun")));
        worker.stop();
        cluster.startWorker("--enable-tool", "ShellTool");
        cluster.result("Command/1").assertGives("'done\\n'");
    }

    @Test
    void runsTakeTurnsAtAPersistentHashmap() throws Exception {
        cluster.startRestate();
        Service worker = cluster.startWorker("--persist", "tally=tally.json");
        cluster.register(Cluster.PORT).json();
        cluster.send("Tally/1", "\"hold the file\"");
        Eventually.holds(
                "the first has the file", () -> !cluster.asked("the file").isEmpty());
        cluster.send("Tally/2", "\"next\"");
        worker.awaitLog("[Tally/2] warning: Restate will try again: ");
        cluster.release();
        cluster.result("Tally/1").assertGives("1");
        cluster.result("Tally/2").assertGives("2");
    }

    @Test
    void withAKeyOnlyRestatesSignedRequestsAreTaken() throws Exception {
        byte[] key = KeyPairGenerator.getInstance("Ed25519")
                .generateKeyPair()
                .getPrivate()
                .getEncoded();
        Files.writeString(
                cluster.folder.resolve("private.pem"),
                "-----BEGIN PRIVATE KEY-----\n" + Base64.getEncoder().encodeToString(key)
                        + "\n-----END PRIVATE KEY-----\n");
        cluster.variables.put("RESTATE_REQUEST_IDENTITY_PRIVATE_KEY_PEM_FILE", "private.pem");
        String publicKey = Pattern.compile("publickeyv1_\\w+")
                .matcher(cluster.startRestate().awaitLog("publickeyv1_").log())
                .results()
                .findFirst()
                .orElseThrow()
                .group();

        Service stranger = cluster.startWorker("--listen", "9081", "--identity-key", OTHER_KEY);
        Response refused = cluster.register(9081);
        assertTrue(refused.status() >= 400 && refused.body().contains("401"), refused::toString);
        assertEquals(1, stranger.linesWith("warning: refused a request that is not signed"));

        cluster.startWorker("--identity-key", OTHER_KEY, "--identity-key", publicKey);
        assertEquals(401, cluster.request("9080/discover").status());
        assertEquals(401, cluster.request("9080/invoke/Ask/run", "--data", "").status());
        assertEquals(200, cluster.request("9080/health").status());
        cluster.register(Cluster.PORT).json();
        cluster.call("Ask/1", "\"signed\"").assertGives("'re: signed'");
    }

    @Test
    void anUnsetKeyIsAnErrorUnlessOfflineOrInAFile() throws Exception {
        cluster.variables.remove("MODEL_KEY");
        Files.writeString(cluster.folder.resolve(".env"), "MODEL_KEY=" + Cluster.KEY);
        cluster.startRestate();
        Service plain = cluster.startWorker();
        cluster.startWorker("--listen", "9081", "--prefix", "offline", "--offline");
        cluster.startWorker("--listen", "9083", "--prefix", "brief", "--offline", "--timeout", "1");
        cluster.startWorker("--listen", "9082", "--prefix", "keyed", "--env", ".env", "--max-tokens", "1");
        for (int port = 9080; port <= 9083; port++) {
            cluster.register(port).json();
        }
        assertEquals("Serving main, Job, Ask, Command, Tally on http://127.0.0.1:9080\n", plain.log());
        cluster.call("Ask/1", "\"hi\"").assertFails(500, "MODEL_KEY is not set; set it, or run with --offline");
        cluster.call("Command/1", "\"true\"").assertFails(500, "`ShellTool` is off");
        cluster.call("offline.Ask/1", "\"hi\"").assertGives("'[mock response to: hi]'");
        cluster.call("brief.main/1", "").assertFails(500, "the run timed out after 1 s");
        cluster.call("keyed.Job/1", "1").assertFails(500, "40 tokens of its budget of 1");
        cluster.call("keyed.Ask/1", "\"hi\"").assertGives("'re: hi'");
    }
}
