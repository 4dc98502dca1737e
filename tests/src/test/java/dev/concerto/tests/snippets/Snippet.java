package dev.concerto.tests.snippets;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A program under {@code snippets/} that holds its own expectation: what follows each {@code //>} is a line of its
 * output, what follows {@code //!} is the first line of its error, and {@code //$} names another command than {@code run
 * --offline}. A file that ends in {@code .ir} is for the {@link Assembler}. A folder with a {@code main.conc} is one
 * snippet, whose other files are its modules. Those under {@code diagnostics/} are only checked: see {@link
 * DiagnosticSnippetTest}.
 */
record Snippet(Path file, String text) {
    private static final Path ROOT = Path.of("src/test/resources/snippets").toAbsolutePath();
    private static final Path DIAGNOSTICS = ROOT.resolve("diagnostics");

    static List<Snippet> all() throws IOException {
        return read(file -> !file.startsWith(DIAGNOSTICS));
    }

    static List<Snippet> withDiagnostics() throws IOException {
        return read(file -> file.startsWith(DIAGNOSTICS));
    }

    private static List<Snippet> read(Predicate<Path> wanted) throws IOException {
        List<Snippet> snippets = new ArrayList<>();
        try (Stream<Path> files = Files.walk(ROOT)) {
            for (Path file :
                    files.filter(Snippet::isProgram).filter(wanted).sorted().toList()) {
                snippets.add(new Snippet(file, Files.readString(file)));
            }
        }
        return snippets;
    }

    private static boolean isProgram(Path file) {
        for (Path folder = file.getParent(); folder.startsWith(ROOT); folder = folder.getParent()) {
            Path main = folder.resolve("main.conc");
            if (Files.exists(main)) {
                return file.equals(main);
            }
        }
        return Files.isRegularFile(file) && !file.endsWith("Concerto.toml");
    }

    String name() {
        return ROOT.relativize(file).toString();
    }

    boolean isAssembled() {
        return name().endsWith(".ir");
    }

    /** Snippets about the library and the language test plain Java, and would only make the compiled run slow. */
    boolean isAboutTheEngine() {
        return !file.startsWith(ROOT.resolve("library")) && !file.startsWith(ROOT.resolve("language"));
    }

    List<String> command() {
        return List.of(marked("//$").findFirst().orElse("run --offline").split(" "));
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
                .filter(line -> line.contains(mark))
                .map(line -> line.substring(Math.min(line.length(), line.indexOf(mark) + mark.length() + 1)));
    }
}
