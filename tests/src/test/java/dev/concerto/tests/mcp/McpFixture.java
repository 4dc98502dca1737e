package dev.concerto.tests.mcp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.tests.fixtures.CommandFixture;
import dev.concerto.tests.fixtures.Outcome;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;

/** Runs programs whose manifest has a table for the MCP server {@code S}. */
@Timeout(120)
abstract class McpFixture extends CommandFixture {
    static final String ECHO = "println(S.echo(\"é日本\"));";
    static final String ECHOED = "Ok(é日本)\n";

    /** Leaves a call hanging, cancels it, and prints what the server learnt. */
    static final String CANCEL = """
            let _ = race (S.act("hang"), S.act("await hanging"));
            println(S.act("await cancellation"));
            """;

    String table = "";
    String declarations = "";
    String tools = """
            fn echo(text: String) -> Result<String, ToolError>;
            fn act(how: String) -> Result<String, ToolError>;
            """;

    Outcome main(String body, String... options) {
        write("Concerto.toml", "[project]\nname = 'p'\nversion = '1'\nentry = 'main.conc'\n[mcp.S]\n" + table);
        write("main.conc", "mcp S {\n" + tools + "\n}\n" + declarations + "\nfn main() {\n" + body + "\n}\n");
        return concerto(Stream.concat(Stream.of("run"), Stream.of(options)).toArray(String[]::new));
    }

    void assertPrints(String expected, String body) {
        assertEquals(Outcome.printing(expected), main(body));
    }

    /** Asserts the type of a call's error, and gives what was printed of it. */
    String assertErr(String type, String call, String... fragments) {
        Outcome outcome = main("""
                match %s {
                    Err(ToolError::ToolNotFound(message)) => println("ToolNotFound ${message}"),
                    Err(ToolError::ExecutionFailed(message)) => println("ExecutionFailed ${message}"),
                    Err(other) => println("${typeof(other)} ${other}"),
                    Ok(value) => println(value),
                }
                """.formatted(call));
        assertTrue(outcome.out().startsWith(type + " "), outcome::toString);
        for (String fragment : fragments) {
            assertTrue(outcome.out().contains(fragment), outcome::toString);
        }
        return outcome.out();
    }
}
