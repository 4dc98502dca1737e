package dev.concerto.tests.snippets;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A program under {@code snippets/} that holds its own expectation: each line that starts with {@code //>} is a line
 * of its output, and one with {@code //!} is the first line of its error. A file that ends in {@code .ir} is for the
 * {@link Assembler}; any other is run as it is.
 */
record Snippet(Path file, String text) {
    private static final Path ROOT = Path.of("src/test/resources/snippets").toAbsolutePath();

    static List<Snippet> all() throws IOException {
        List<Snippet> snippets = new ArrayList<>();
        try (Stream<Path> files = Files.walk(ROOT)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                snippets.add(new Snippet(file, Files.readString(file)));
            }
        }
        return snippets;
    }

    String name() {
        return ROOT.relativize(file).toString();
    }

    boolean isAssembled() {
        return name().endsWith(".ir");
    }

    /** Snippets about the library test plain Java, and would only make the compiled run slow. */
    boolean isAboutTheLibrary() {
        return ROOT.relativize(file).startsWith("library");
    }

    /** The file to run, which is written into {@code folder} if it has to be assembled. */
    Path program(Path folder, Dialect dialect) throws IOException {
        return isAssembled()
                ? Files.writeString(folder.resolve("snippet.conc-ir"), Assembler.assemble(text, dialect))
                : file;
    }

    Outcome expected() {
        return new Outcome(
                marked("//>").map(line -> line + "\n").collect(joining()),
                marked("//!").collect(joining()));
    }

    private Stream<String> marked(String mark) {
        return text.lines()
                .map(String::stripLeading)
                .filter(line -> line.startsWith(mark))
                .map(line -> line.substring(Math.min(line.length(), mark.length() + 1)));
    }
}
