package dev.concerto.tests.manual;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.catalog.Provider;
import dev.concerto.tests.Launcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Holds the manual's table of providers to the catalog. */
@Tag(Launcher.JVM_ONLY)
class ProvidersPageTest {
    @Test
    void theTableIsTheCatalog() throws IOException {
        String rows = Stream.of(Provider.values()).map(ProvidersPageTest::row).collect(Collectors.joining());
        String page = Files.readString(Path.of("../docs/providers.md"));
        assertTrue(
                page.contains("---|\n" + rows + "\n"), "the table of docs/providers.md must have these rows:\n" + rows);
    }

    private static String row(Provider provider) {
        return "| `%s` | %s | %s | %s |\n"
                .formatted(
                        provider.id(),
                        cell(provider.keyVariable(), "none"),
                        cell(provider.usualUrl(), "none"),
                        cell(provider.usualModel(), "an error"));
    }

    private static String cell(String value, String otherwise) {
        return value.isEmpty() ? otherwise : "`" + value + "`";
    }
}
