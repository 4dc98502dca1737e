package dev.concerto.tests.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.concerto.tests.Launcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Makes the manual's page on the library from the built-ins' declarations. */
@Tag(Launcher.JVM_ONLY)
class LibraryPageTest {
    private static final Path DECLARATIONS = Path.of("../language/src/main/resources/dev/concerto/library/library.txt");
    private static final Path PAGE = Path.of("../docs/library.md");
    private static final String OPENING = """
            <!-- Generated from library.txt: ./verify -Dtest=LibraryPageTest -Dconcerto.rewrite -->
            # The standard library

            `name?:` is an optional parameter, and `...name:` takes any number of arguments. `N` is `Int` or `Float`. A method with
            `mut self` changes its variable, which must be `mut`. Each function of `std::string` and `std::math` is also a method of its
            first argument, as in `" a ".trim()`. An error's variants follow its fields, and each error also has `message`.
            """;

    @Test
    void thePageIsCurrent() throws IOException {
        String page = render(Files.readAllLines(DECLARATIONS));
        if (Boolean.getBoolean("concerto.rewrite")) {
            Files.writeString(PAGE, page);
        }
        assertEquals(
                page, Files.readString(PAGE), "./verify -Dtest=LibraryPageTest -Dconcerto.rewrite writes it again");
    }

    private static String render(List<String> declarations) {
        StringBuilder page = new StringBuilder(OPENING);
        boolean inTable = false;
        for (String line :
                declarations.stream().dropWhile(line -> !line.startsWith("# ")).toList()) {
            if (line.startsWith("# ")) {
                page.append("\n#").append(line).append('\n');
                inTable = false;
            } else if (line.startsWith("// ")) {
                page.append('\n').append(line.substring(3)).append('\n');
                inTable = false;
            } else if (!line.isEmpty()) {
                String[] parts =
                        line.replaceFirst("^fn ", "").replace("|", "\\|").split(" -- ", 2);
                page.append(inTable ? "" : "\n| Declaration | Meaning |\n|---|---|\n");
                page.append("| `%s` | %s |\n".formatted(parts[0], parts[1]));
                inTable = true;
            }
        }
        return page.toString();
    }
}
