package dev.concerto.tests.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.launcher.session.Terminal;
import dev.concerto.tests.Launcher;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Follows each page as a reader would. {@code CONTRIBUTING.md} says what the blocks mean. */
class ManualTest {
    private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

    @TempDir
    Path folder;

    private String program = "";

    static List<Page> pages() throws IOException {
        return Page.all();
    }

    static List<Page> pagesWithPrograms() throws IOException {
        return pages().stream()
                .filter(page -> page.blocks().stream().anyMatch(block -> block.is("concerto") || block.is("console")))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pagesWithPrograms")
    void itsProgramsCompileAndPrintWhatItShows(Page page) throws IOException {
        printedBy("concerto init .");
        for (Page.Block block : page.blocks()) {
            if (block.is("toml")) {
                Files.writeString(folder.resolve("Concerto.toml"), block.text(), APPEND);
            }
        }
        for (Page.Block block : page.blocks()) {
            if (block.is("concerto")) {
                compile(block);
            } else if (block.is("console")) {
                Pattern.compile("(?m)^\\$ ").splitAsStream(block.text()).skip(1).forEach(this::type);
            }
        }
    }

    private void compile(Page.Block block) throws IOException {
        String text = block.is("add") ? program + "\n" + block.text() : block.text();
        Files.writeString(folder.resolve("src/main.conc"), text);
        String printed = printedBy("concerto check");
        if (block.is("fails")) {
            assertTrue(printed.startsWith("error"), text);
        } else {
            assertEquals("src/main.conc: no errors\n", printed, text);
            program = text;
        }
    }

    private void type(String exchange) {
        String command = exchange.substring(0, exchange.indexOf('\n'));
        String shown = exchange.substring(command.length() + 1);
        String printed = printedBy(command);
        String pattern =
                Stream.of(shown.split("\\.\\.\\.", -1)).map(Pattern::quote).collect(joining(".*"));
        assertTrue(printed.matches("(?s)" + pattern), () -> "$ " + exchange + "but it prints\n" + printed);
    }

    private String printedBy(String command) {
        List<String> words = WORD.matcher(command.replace(" < /dev/null", ""))
                .results()
                .map(word -> requireNonNullElse(word.group(1), word.group()))
                .toList();
        if (words.getFirst().equals("cd")) {
            folder = folder.resolve(words.get(1));
            return "";
        }
        assertEquals("concerto", words.getFirst());
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        Launcher.run(
                new Terminal(InputStream.nullInputStream(), screen, screen, folder, Map.of(), false),
                words.stream().skip(1).toArray(String[]::new));
        return screen.toString(UTF_8);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void itsLinksLeadSomewhere(Page page) {
        for (String link : page.links()) {
            String[] parts = link.split("#", 2);
            Path target = parts[0].isEmpty() ? page.path() : page.path().resolveSibling(parts[0]);
            assertTrue(Files.exists(target), link);
            assertTrue(parts.length == 1 || new Page(target).anchors().contains(parts[1]), link);
        }
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        List<String> listed = new Page(Path.of("../README.md")).links();
        for (Page page : pages()) {
            String name = Path.of("..").relativize(page.path()).toString();
            assertTrue(name.equals("README.md") || listed.contains(name), name);
        }
    }
}
