package dev.concerto.tests.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.tests.fixtures.CommandFixture;
import dev.concerto.tests.fixtures.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InitTest extends CommandFixture {
    @ParameterizedTest
    @ValueSource(strings = {"openai", "anthropic", "ollama"})
    void theNewProjectChecksRunsAndPassesItsTest(String provider) {
        Outcome created = concerto("init", "my \"app\"", "--provider", provider);
        assertTrue(created.out().contains("cd 'my \"app\"'"), created::toString);
        folder = folder.resolve("my \"app\"");
        assertEquals(Outcome.printing("src/main.conc: no errors\n"), concerto("check"));
        assertEquals(Outcome.printing("[emit:todo] [mock title] (some day)\n"), concerto("run", "--offline"));
        assertEquals(Outcome.printing("test result: ok. 1 passed, 0 failed\n"), concerto("test", "--quiet"));
    }

    @Test
    void overwritesNothing() throws IOException {
        write("src/main.conc", "mine");
        write(".gitignore", "mine");
        assertTrue(concerto("init", ".").out().contains("src/main.conc (was there already"));
        assertEquals("mine", Files.readString(folder.resolve("src/main.conc")));
        assertEquals("mine", Files.readString(folder.resolve(".gitignore")));
        assertTrue(
                Files.readString(folder.resolve("Concerto.toml")).contains("name = \"" + folder.getFileName() + "\""));
        concerto("init", ".").assertFails(1, "already exists");
    }

    @Test
    void refusesBeforeItWrites() {
        concerto("init", "app", "-p", "acme").assertFails(2, "unknown provider `acme`", "openai, anthropic, ollama");
        assertFalse(Files.exists(folder.resolve("app")));
        write("app", "a file");
        concerto("init", "app").assertFails(1, "cannot write app/src/main.conc");
    }
}
