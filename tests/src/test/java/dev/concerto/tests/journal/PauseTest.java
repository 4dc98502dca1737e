package dev.concerto.tests.journal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.tests.Launcher;
import dev.concerto.tests.fixtures.JournalFixture;
import dev.concerto.tests.fixtures.Outcome;
import dev.concerto.text.Json;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Journaled runs that wait for people. */
class PauseTest extends JournalFixture {
    private static final String TWO_APPROVALS = """
            async fn pay(name: String) {
                if (await emit("approve", { "to": name })).unwrap() == true {
                    std::fs::append_file("paid", name).unwrap();
                }
            }
            async fn main() {
                parallel for name in ["ann", "bob"] { pay(name).await };
                println("settled");
            }
            """;
    private static final String ANN = "[question main.0#0] approve {\"to\":\"ann\"}\n";
    private static final String BOB = "[question main.1#0] approve {\"to\":\"bob\"}\n";

    private static void assertPaused(String out, Outcome outcome) {
        outcome.assertFails(PAUSED, "concerto resume run.journal --answer");
        assertEquals(out, outcome.out());
    }

    @Test
    void onlyTheTaskWhoseQuestionIsAnsweredGoesOn() {
        assertPaused(ANN + BOB, journaled(TWO_APPROVALS));
        assertPaused(ANN + BOB, resume());
        assertPaused(ANN, resume("--answer", "main.1#0=true"));
        assertEquals("bob", read("paid"));
        assertEquals(Outcome.printing("settled\n"), resume("--answer", "main.0#0=false"));
        assertEquals("bob", read("paid"));
    }

    @Test
    void aNestedFlowAppendsOnce() {
        String source = """
                pipeline Inner {
                    stage note(text: String) -> Any {
                        std::fs::append_file("log.txt", "${text}\\n").unwrap();
                        (await emit("go on?", nil)).unwrap()
                    }
                }
                pipeline Outer {
                    stage nest(text: String) -> Any { Inner.run(text).unwrap() }
                }
                fn main() { println(Outer.run("line")); }
                """;
        Outcome paused = journaled(source, "--quiet");
        assertEquals(PAUSED, paused.status(), paused::toString);
        String answer = paused.out().replaceFirst("(?s)\\[question (\\S+)].*", "$1=[1]");
        assertEquals(Outcome.printing("Ok([1])\n"), resume("--answer", answer));
        assertEquals("line\n", read("log.txt"));
    }

    @Test
    void itPausesOnlyOnceNoTaskCanGoOn() {
        String source = GUIDE + """
                async fn ask() -> Any { (await emit("ok?", 1)).unwrap() }
                async fn work() -> Any { std::time::sleep(20); println(Guide.execute("a").unwrap().text); 2 }
                async fn main() { println(await (ask(), work())); }
                """;
        assertPaused("heard: a\n[question main.0#0] ok? 1\n", journaled(source));
        assertEquals(Outcome.printing("[1, 2]\n"), resume("--answer", "main.0#0=1"));
    }

    @Test
    void aTimeLimitDoesNotKeepTheRunAwake() {
        String source = "async fn main() { println(await emit(\"ok?\", 1)); }";
        assertPaused("[question main.0#0] ok? 1\n", journaled(source, "--timeout", "3600"));
        assertEquals(Outcome.printing("Ok(2)\n"), resume("--answer", "main.0#0=2"));
    }

    @Test
    void aWrongAnswerChangesNothing() {
        journaled(TWO_APPROVALS);
        assertRefused(
                resuming("--answer", "main.0#0=true", "--answer", "main#9=1"),
                "no question `main#9`",
                "main.0#0, main.1#0");
        resume("--answer", "main.0#0=yes").assertFails(2, "is not JSON", "double quotes");
        resume("--answer", "true").assertFails(2, "ID=JSON");
        assertEquals("", read("paid"));

        assertPaused(BOB, resume("--answer", "main.0#0=true"));
        assertPaused(BOB, resume("--answer", "main.0#0=true"));
        assertRefused(resuming("--answer", "main.0#0=false"), "has had another answer");
        assertEquals("ann", read("paid"));
    }

    @Test
    void aHostAnswersWhatItCanAndHearsOfTheRest() {
        standardInput = "{\"id\":\"main.0#0\",\"value\":true}\n".getBytes(UTF_8);
        Outcome paused = journaled(TWO_APPROVALS, "--json");
        assertEquals(PAUSED, paused.status());
        assertEquals(
                Json.parseLeniently(
                        "{type:'paused', questions:[{id:'main.1#0', channel:'approve', payload:{to:'bob'}}]}"),
                Json.parse(paused.out().lines().toList().getLast()));
        standardInput = "{\"id\":\"main.1#0\",\"value\":true}\n".getBytes(UTF_8);
        assertTrue(resume().out().endsWith("{\"type\":\"result\",\"value\":null}\n"));
        assertEquals("annbob", read("paid"));
    }

    @Test
    @Tag(Launcher.JVM_ONLY)
    void aTerminalAsksWhatAPipeCouldNot() {
        assertEquals(
                PAUSED,
                journaled("async fn main() { println(await emit(\"name?\", nil)); }")
                        .status());
        interactive = true;
        standardInput = "Ann\n".getBytes(UTF_8);
        assertEquals("Ok(Ann)\n", resume().out());
    }
}
