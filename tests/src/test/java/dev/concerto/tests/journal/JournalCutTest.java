package dev.concerto.tests.journal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.tests.fixtures.ChatServer;
import dev.concerto.tests.fixtures.JournalFixture;
import dev.concerto.tests.fixtures.Outcome;
import dev.concerto.text.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Cuts a run's journal everywhere, as crashes would, and resumes from each cut. */
class JournalCutTest extends JournalFixture {
    private static final long SEED = 7;
    private static final String LOG = "log.txt";
    private static final String PROGRAM = """
            tool Calc {
                description: "Calculates",
                @describe("Doubles a number")
                @param("n", "The number")
                pub fn double(self, n: Int) -> Result<Int, ToolError> {
                    std::fs::append_file("log.txt", "doubled ${n}\\n").unwrap();
                    Ok(n * 2)
                }
            }
            model Guide { provider: local, tools: [Calc] }
            pipeline Waits {
                @timeout(ms: 30)
                stage nap(n: Int) -> Int { std::time::sleep(600000); n }
            }
            pipeline Spins {
                @timeout(ms: 30)
                stage spin(n: Int) -> Int { let mut i = n; while i >= 0 { i = (i + 1) % 1000; } i }
            }
            async fn ask(prompt: String) -> String { Guide.execute(prompt).unwrap().text }
            async fn late() -> String { std::time::sleep(600000); "late" }
            async fn main(topic: String) {
                let id = std::crypto::uuid();
                println("begins", topic);
                std::fs::append_file("log.txt", "began\\n")?;
                let parts = parallel for n in 0..3 {
                    std::time::sleep(3 - n);
                    ask("part ${n}").await
                };
                println(parts);
                println(race (late(), ask("quick")));
                println(Waits.run(1).is_err(), Spins.run(1).is_err());
                for chunk in Guide.stream("é日本 story")? { print("<${chunk.text}>"); }
                println(ask("double").await);
                std::fs::append_file("log.txt", "ended\\n")?;
                println(id.len());
            }
            """;
    private static final String OUTPUT = """
            begins tea
            [heard: part 0, heard: part 1, heard: part 2]
            heard: quick
            true true
            <heard: ><é日本 ><story>heard: 42
            36
            """;
    private static final List<String> PROMPTS =
            List.of("42", "double", "part 0", "part 1", "part 2", "quick", "é日本 story");

    /** What the whole records of a journal say has happened. */
    private static final class Past {
        final StringBuilder printed = new StringBuilder();
        final StringBuilder logged = new StringBuilder();
        final List<String> answered = new ArrayList<>();
        final Map<String, JsonNode> open = new HashMap<>();
        private String streamed;

        Past(String journal) {
            journal.substring(0, journal.lastIndexOf('\n'))
                    .lines()
                    .map(Json::parse)
                    .forEach(this::add);
        }

        private void add(JsonNode record) {
            JsonNode request = record.path("request");
            String id = Json.text(record, "id");
            switch (Json.text(record, "type")) {
                case "call" -> printed.append(Json.text(request, "text", ""));
                case "start" -> open.put(id, request);
                case "done" -> finish(open.remove(id), record.path("reply"));
                default -> {}
            }
        }

        private void finish(JsonNode request, JsonNode reply) {
            String prompt = Json.text(ChatServer.lastMessage(request), "content");
            switch (Json.text(request, "kind")) {
                case "file" -> logged.append(Json.text(request, "content"));
                case "chat" -> answered.add(prompt);
                case "stream" -> streamed = prompt;
                case "chunk" -> answered.addAll(reply.has("message") ? List.of(streamed) : List.of());
                default -> {}
            }
        }

        boolean wasWriting() {
            return open.values().stream().anyMatch(request -> request.has("path"));
        }
    }

    @Test
    void everyResumeEndsAsTheWholeRunDoes() {
        server.answersBy(message -> message.path("content").stringValue().equals("double")
                ? "{tool_calls:[{id:'a', function:{name:'double', arguments:'{\"n\": 21}'}}]}"
                : saying("heard: " + message.path("content").stringValue()));
        assertEquals(Outcome.printing(OUTPUT), journaled(PROGRAM, "--quiet", "--input", "\"tea\""));
        write("main.conc", "the source has changed");
        byte[] whole = read(JOURNAL).getBytes(UTF_8);
        int[] ends = recordEnds(whole);
        assertTrue(read(JOURNAL).contains("\"type\":\"overdue\""));
        Random random = new Random(SEED);
        for (int i = 0; i < ends.length - 1; i++) {
            resumeFrom(Arrays.copyOf(whole, ends[i]));
            resumeFrom(Arrays.copyOf(whole, random.nextInt(ends[i] + 1, ends[i + 1] - 1)));
            if (i % 3 == 0) {
                byte[] resumed = read(JOURNAL).getBytes(UTF_8);
                int[] later = recordEnds(resumed);
                resumeFrom(Arrays.copyOf(resumed, later[Math.min(i + 1 + random.nextInt(6), later.length - 1)]));
                assertEquals(Outcome.printing(OUTPUT), replay());
            }
        }
    }

    private static int[] recordEnds(byte[] journal) {
        return IntStream.rangeClosed(1, journal.length)
                .filter(end -> journal[end - 1] == '\n')
                .toArray();
    }

    private void resumeFrom(byte[] cut) {
        Past past = new Past(new String(cut, UTF_8));
        write(JOURNAL, cut);
        write(LOG, past.logged.toString());
        server.requests.clear();
        if (past.wasWriting()) {
            assertRefused(resuming(), "an append to \"log.txt\"");
        }
        Outcome outcome = past.wasWriting() ? resume("--in-doubt", "retry") : resume();

        String place = "after " + recordEnds(cut).length + " records: " + outcome;
        assertEquals(0, outcome.status(), place);
        assertEquals(OUTPUT, past.printed + outcome.out(), place);
        assertEquals("began\ndoubled 21\nended\n", read(LOG), place);
        assertEquals(
                PROMPTS,
                Stream.concat(past.answered.stream(), prompts().stream())
                        .sorted()
                        .toList(),
                place);
    }
}
