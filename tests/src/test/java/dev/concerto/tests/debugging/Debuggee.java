package dev.concerto.tests.debugging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A {@code concerto} process, and the program that it debugs. */
abstract class Debuggee {
    static final String SHOP = "shop.conc";
    static final String SHOP_OUTPUT = "hidden\n650 [600, 900] [tea, jam] 650\n";

    @TempDir
    Path folder;

    private Process process;
    private BufferedReader errors;

    @BeforeEach
    void copyProgram() throws IOException {
        for (String name : List.of(SHOP, "prices.conc")) {
            try (InputStream in = getClass().getResourceAsStream("/debugging/" + name)) {
                Files.copy(in, folder.resolve(name));
            }
        }
    }

    @AfterEach
    void stopProcess() {
        if (process != null) {
            process.destroyForcibly();
        }
    }

    void start(String... arguments) throws IOException {
        String launcher =
                System.getProperty("concerto.launcher", System.getProperty("concerto.home") + "/bin/concerto");
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(Stream.of(launcher), Stream.of(arguments)).toList())
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        process = builder.start();
        errors = process.errorReader(UTF_8);
    }

    /** Reads standard error up to a line with the pattern in it, and gives the pattern's group. */
    String awaitError(String pattern) throws IOException {
        StringBuilder seen = new StringBuilder();
        for (String line = errors.readLine(); line != null; line = errors.readLine()) {
            Matcher found = Pattern.compile(pattern).matcher(line);
            if (found.find()) {
                return found.group(1);
            }
            seen.append(line).append('\n');
        }
        throw new AssertionError("no `" + pattern + "` in:\n" + seen);
    }

    String remainingErrors() {
        return errors.lines().collect(joining("\n"));
    }

    int status() throws InterruptedException {
        return process.waitFor();
    }

    String output() throws Exception {
        assertEquals(0, status(), this::remainingErrors);
        return Files.readString(folder.resolve("out"));
    }

    /** Counted from 1. */
    int lineOf(String file, String comment) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve(file));
        return IntStream.range(0, lines.size())
                        .filter(i -> lines.get(i).endsWith("// " + comment))
                        .findFirst()
                        .orElseThrow()
                + 1;
    }
}
