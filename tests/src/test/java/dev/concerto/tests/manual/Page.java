package dev.concerto.tests.manual;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Markdown file of the manual. */
record Page(Path path) {
    private static final Pattern FENCE = Pattern.compile("(?ms)^```([^\n]*)\n(.*?)^```$");

    /** {@code marks} are the words after the opening fence, the language first. */
    record Block(List<String> marks, String text) {
        boolean is(String mark) {
            return marks.contains(mark);
        }
    }

    static List<Page> all() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
            return Stream.concat(Stream.of(Path.of("../README.md"), Path.of("../CONTRIBUTING.md")), docs.sorted())
                    .filter(file -> file.toString().endsWith(".md"))
                    .map(Page::new)
                    .toList();
        }
    }

    List<Block> blocks() {
        return FENCE.matcher(text())
                .results()
                .map(block -> new Block(List.of(block.group(1).split(" ")), block.group(2)))
                .toList();
    }

    /** The targets of its links into the project. */
    List<String> links() {
        return inProse("\\]\\((?!https://)([^)\\s]+)\\)");
    }

    List<String> anchors() {
        return inProse("(?m)^#+ (.*)").stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private List<String> inProse(String pattern) {
        return Pattern.compile(pattern)
                .matcher(FENCE.matcher(text()).replaceAll(""))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private String text() {
        try {
            return Files.readString(path);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
