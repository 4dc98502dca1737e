package dev.concerto.tests.journal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.tests.fixtures.JournalFixture;
import dev.concerto.tests.fixtures.Outcome;
import dev.concerto.text.Json;
import java.net.URLDecoder;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** {@code concerto trace}. */
class TraceTest extends JournalFixture {
    private static final String HOSTILE =
            "\n</pre><script>document.title='taken'</script><img src=x onerror=alert(1)> \"&amp; {} \u001b[2J";

    @BeforeEach
    void recordRun() {
        server.answersBy(message -> saying(message.path("content").stringValue().equals("1") ? HOSTILE : "fine now"));
        journaled(GUIDE + """
                async fn main() {
                    let replies = parallel for n in 0..2 { Guide.execute("${n}")?.text };
                    for _ in Guide.stream("<b>story</b>")? {}
                    std::fs::read_file(replies[1]).is_ok();
                    await emit(replies[1], replies[1]);
                }
                """);
    }

    @Test
    void itListsEachCallWithItsTokensAndCost() {
        Outcome outcome = concerto("trace", JOURNAL);
        List<String> lines = outcome.out()
                .lines()
                .map(line -> line.replaceAll("\\d+\\.\\d{3} s", "T").replaceAll(" +", " "))
                .toList();
        assertTrue(lines.getFirst().matches("main.conc, begun \\S+Z, waits for an answer"), outcome::toString);
        assertEquals(
                List.of(
                        "id start time tokens in tokens out cost effect",
                        "main.0#0 T T 30 10 $0.0500 Guide (small)",
                        "main.1#0 T T 30 10 $0.0500 Guide (small)",
                        "main#0 T T 30 10 $0.0500 Guide (small, streamed)"),
                lines.subList(1, 5));
        assertTrue(lines.get(5).matches("main#\\d T T a read of .*, failed: cannot read.*"), lines.get(5));
        assertEquals("total: 3 model calls, 90 tokens in, 30 out, $0.1500, T", lines.get(7));
        assertFalse(outcome.out().contains("\u001b"));
    }

    @Test
    void thePageDoesNotReplaceItsJournal() {
        assertRefused(new String[] {"trace", JOURNAL, "--html", JOURNAL}, "overwrite or pass for the journal");
    }

    /** The page has no script, so one that frames it measures what Chromium makes of it. */
    @Test
    @Tag("interop")
    void inChromiumThePageHasATimelineAndModelsTextStaysText() throws Exception {
        assertEquals(0, concerto("trace", JOURNAL, "--html", "trace.html").status());
        write("probe.html", """
                <iframe src="trace.html" width="1000" onload="
                  const page = contentDocument, all = query => [...page.querySelectorAll(query)];
                  document.body.textContent = '@' + encodeURIComponent(JSON.stringify({
                    title: page.title,
                    foreign: all('script, img, link, pre *, [src], a:not([href^=\\'#\\'])').length,
                    tasks: all('.lane > code').map(task => task.textContent),
                    bars: all('.bar').filter(bar => bar.offsetWidth > 0 && page.getElementById(bar.hash.slice(1))).length,
                    texts: all('pre').slice(0, 6).map(text => text.textContent)})) + '@'"></iframe>
                """);
        JsonNode seen =
                Json.parse(URLDecoder.decode(dumpInChromium("probe.html").split("@", -1)[1], UTF_8));
        assertEquals("main.conc: trace", seen.path("title").stringValue());
        assertEquals(0, seen.path("foreign").intValue());
        assertEquals(Json.strings(List.of("main.0", "main.1", "main")), seen.path("tasks"));
        assertEquals(5, seen.path("bars").intValue());
        assertEquals(
                Json.strings(List.of("0", "fine now", "1", HOSTILE, "<b>story</b>", "fine now")), seen.path("texts"));
    }

    /** In a network of its own, since a browser calls home. */
    private String dumpInChromium(String page) throws Exception {
        Process browser = new ProcessBuilder(
                        "unshare",
                        "--net",
                        "--map-root-user",
                        "chromium",
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--allow-file-access-from-files",
                        "--user-data-dir=" + folder.resolve("profile"),
                        "--dump-dom",
                        folder.resolve(page).toUri().toString())
                .redirectError(folder.resolve("browser.log").toFile())
                .start();
        try {
            String dom = new String(browser.getInputStream().readAllBytes(), UTF_8);
            assertEquals(0, browser.waitFor(), () -> "this test needs `chromium`: " + read("browser.log"));
            return dom;
        } finally {
            browser.destroyForcibly();
        }
    }
}
