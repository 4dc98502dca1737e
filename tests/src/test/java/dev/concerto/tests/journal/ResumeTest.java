package dev.concerto.tests.journal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.tests.Launcher;
import dev.concerto.tests.fixtures.JournalFixture;
import dev.concerto.tests.fixtures.Outcome;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** {@code concerto resume}, after a crash. */
class ResumeTest extends JournalFixture {
    private static final String WRITES = """
            fn main() {
                println(std::fs::append_file("log.txt", "once"));
                println("after");
            }
            """;
    private static final String STREAMS = GUIDE + """
            memory talk: Memory = Memory::new();
            fn main() {
                for chunk in Guide.with_memory(talk).stream("story")? { print(chunk.text); }
                print("|", talk.messages()[1].content);
            }
            """;

    @Test
    void aWriteInDoubtWaitsForADecision() {
        journaled(WRITES);
        cutAfter("\"append\"");
        String cut = read(JOURNAL);
        assertRefused(resuming(), "main#0, an append to \"log.txt\"", "--in-doubt retry");

        Outcome failed = resume("--in-doubt", "fail");
        assertTrue(
                failed.out().matches("Err\\(.*cut off during an append to \"log.txt\".*\nafter\n"), failed::toString);
        assertEquals("once", read("log.txt"));
        assertEquals(failed, replay());

        write(JOURNAL, cut);
        assertEquals(Outcome.printing("Ok(nil)\nafter\n"), resume("--in-doubt", "retry"));
        assertEquals("onceonce", read("log.txt"));
        resume("--in-doubt", "maybe").assertFails(2, "retry or fail");
    }

    @Test
    void aPostIsInDoubt() {
        String post = "std::http::post(\"" + server.url() + "\", { \"messages\": [{ \"content\": \"pay\" }] })";
        journaled("fn main() { println(" + post + ".is_ok()); }");
        cutAfter("\"POST\"");
        assertRefused(resuming(), "an HTTP POST to");
        assertEquals(Outcome.printing("false\n"), resume("--in-doubt", "fail"));
        assertEquals(List.of("pay"), prompts());
    }

    @Test
    void aRunThatHasEndedEndsAgainAndDoesNothing() {
        journaled(GUIDE + "fn main() { println(Guide.execute(\"a\")?.text); panic(\"on purpose\"); }")
                .assertFails(1, "on purpose");
        assertRefused(resuming(), "had ended already", "on purpose", "main.conc:2:");
        assertEquals(List.of("a"), prompts());
    }

    @Test
    void aRunThatAProviderFailedIsTriedAgainFromThatCall() {
        server.answersBy(message -> message.path("content").stringValue().equals("b") ? null : saying("yes"));
        String source = GUIDE + """
                pipeline Both {
                    stage first(text: String) -> Result<String, AgentError> { Ok(Guide.execute(text)?.text) }
                    stage second(text: String) -> Result<String, AgentError> { Ok(text + Guide.execute("b")?.text) }
                }
                fn main() { println(Both.run("a")?); }
                """;
        journaled(source, "--quiet").assertFails(1, "Incorrect API key");
        assertRefused(resuming(), "--retry-failed tries it again");
        resume("--retry-failed").assertFails(1, "Incorrect API key");

        echoPrompts();
        assertEquals(Outcome.printing("yesheard: b\n"), resume("--retry-failed"));
        assertEquals(List.of("a", "b", "b", "b"), prompts());
        assertEquals(Outcome.printing("yesheard: b\n"), replay());
    }

    @Test
    void aSpentBudgetCanBeRaised() {
        journaled(GUIDE + "fn main() { for n in 0..3 { Guide.execute(\"${n}\")?; } println(3); }", "--max-tokens", "50")
                .assertFails(1, "raise --max-tokens");
        assertEquals(Outcome.printing("3\n"), resume("--retry-failed", "--max-tokens", "500"));
        assertEquals(List.of("0", "1", "2"), prompts());
        assertEquals(Outcome.printing("3\n"), replay());
    }

    @Test
    void reasoningAndSignaturesAreSentBackAfterAResume() {
        server.answersBy(message -> message.has("tool_call_id") ? saying("done") : """
                {reasoning_content:'hmm', tool_calls:[{id:'a', function:{name:'one', arguments:'{}'},
                                                       extra_content:{google:{thought_signature:'c2ln'}}}]}""");
        journaled("""
                tool Count {
                    description: "Counts",
                    @describe("Gives one")
                    pub fn one(self) -> Result<Int, ToolError> { Ok(1) }
                }
                model Guide { provider: local, tools: [Count] }
                fn main() { println(Guide.execute("go")?.text); }
                """);
        cutAfter("thought_signature");
        assertEquals(Outcome.printing("done\n"), resume());

        JsonNode resent = server.requests.getLast().body();
        assertEquals(3, server.requests.size());
        assertEquals(server.requests.get(1).body(), resent);
        assertEquals("hmm", resent.at("/messages/1/reasoning_content").stringValue());
        assertEquals(
                "c2ln",
                resent.at("/messages/1/tool_calls/0/extra_content/google/thought_signature")
                        .stringValue());
    }

    @Test
    void aStreamThatTakesAnotherTurnIsContinuedFromWhatWasRead() {
        server.answersBy(_ -> saying("A cat sat down."));
        journaled(STREAMS);
        cutAfter("\"text\":\"cat \"");
        server.answersBy(message ->
                saying(message.path("content").stringValue().equals("story") ? "A dog ran off." : "slept well."));

        Outcome rest = resume();
        assertEquals("slept well.| A cat slept well.", rest.out());
        rest.assertFails(0, "warning: model 'Guide' began its reply differently");
        assertEquals(
                "A cat ",
                server.requests.getLast().body().at("/messages/1/content").stringValue());
        assertEquals(Outcome.printing("A cat slept well.| A cat slept well."), replay());
    }

    @Test
    void theBudgetAndTheMetricsAreThoseOfTheWholeRun() {
        journaled(
                GUIDE + "fn main() { for n in 0..3 { println(Guide.execute(\"${n}\").is_ok()); } }",
                "--max-cost",
                "0.08");
        cutAfter("\"true\\n\"");
        Outcome rest = resume("--metrics");
        assertEquals("true\nfalse\n", rest.out());
        rest.assertFails(0, "$0.1000");
    }

    @Test
    void itWorksInTheRunsOwnFolderFromAnywhere() throws IOException {
        journaled("fn main() { println(1); std::fs::write_file(\"made\", \"here\")?; }");
        cutAfter("\"1\\n\"");
        Files.delete(folder.resolve("made"));
        Path home = folder;
        folder = Files.createDirectory(home.resolve("elsewhere"));
        assertEquals(Outcome.printing(""), concerto("resume", "../" + JOURNAL));
        assertEquals("here", Files.readString(home.resolve("made")));
    }

    /** A process would write into its pipe for a while before it learnt of the loss. */
    @Test
    @Tag(Launcher.JVM_ONLY)
    void aRunWhoseOutputIsLostCanGoOn() {
        write("main.conc", "fn main() { for n in 0..3 { println(n); } }");
        OutputStream broken = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("the reader is gone");
            }
        };
        assertEquals(1, concerto(broken, new ByteArrayOutputStream(), "run", "--journal", JOURNAL));
        assertEquals(Outcome.printing("1\n2\n"), resume());
    }

    @Test
    void anAgentIsStartedAgainAndBroughtBackToItsQuestion() {
        environment.put("PATH", System.getenv("PATH"));
        write("Concerto.toml", read("Concerto.toml") + """
                [agents.script]
                transport = "stdio"
                command = "bash"
                args = ["agent.sh"]
                params = { mode = "careful" }
                """);
        write("agent.sh", """
                read -r setup; echo '{"type":"init_ack","pid":'$$'}'
                read -r prompt; echo "$prompt" >>prompts; echo '{"type":"question"}'
                read -r answer; echo '{"type":"result","got":'"$answer"'}'
                """);
        String source = """
                agent Coder { connector: script }
                async fn main() {
                    let done = listen Coder.execute("work") { "question" => |_| { (await emit("may I?", 1)).unwrap() } };
                    println(done?.got.value);
                }
                """;
        Outcome paused = journaled(source, "--quiet");
        assertEquals(PAUSED, paused.status(), paused::toString);
        String answer = paused.out().replaceFirst("(?s)\\[question (\\S+)].*", "$1=\"yes\"");

        resume("--answer", answer).assertFails(1, "a dialogue with agent Coder", "--in-doubt");
        assertEquals(Outcome.printing("yes\n"), resume("--answer", answer, "--in-doubt", "retry"));
        assertEquals("work\nwork\n", read("prompts"));
    }
}
