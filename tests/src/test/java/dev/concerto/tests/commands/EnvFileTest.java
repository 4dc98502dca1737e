package dev.concerto.tests.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.concerto.tests.fixtures.CommandFixture;
import dev.concerto.tests.fixtures.Outcome;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EnvFileTest extends CommandFixture {
    private Outcome valueOfA(String file) {
        write("main.conc", "fn main() { print(std::env::get(\"A\") ?? \"unset\"); }");
        write(".env", file);
        return concerto("run", "main.conc", "--env", ".env");
    }

    static Stream<Arguments> spellings() {
        return Stream.of(
                Arguments.of("# A=1\n\nB=2", "unset"),
                Arguments.of("\uFEFFexport A = b=c#d # note\r\n", "b=c#d"),
                Arguments.of("A= # note", ""),
                Arguments.of("A=1\nA=2", "2"),
                Arguments.of("A='a \\n # $B' # note", "a \\n # $B"),
                Arguments.of("A=\"a\\n\\\"b\\\" \\d\"", "a\n\"b\" \\d"),
                Arguments.of("A=\"one \n\ntwo\"\nB=2", "one \n\ntwo"));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void aValueIsRead(String file, String value) {
        assertEquals(Outcome.printing(value), valueOfA(file));
    }

    @Test
    void theRealEnvironmentWins() {
        environment.put("A", "real");
        assertEquals(Outcome.printing("real"), valueOfA("A=file"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sk-secret", "A=\"sk-secret\nB=2", "A='sk-secret' more", "A=sk-secret\0"})
    void aMistakeIsPlacedAndNotQuoted(String line) {
        Outcome run = valueOfA("# keys\n" + line);
        run.assertFails(1, ".env");
        assertFalse(run.err().contains("secret"), run.err());
    }
}
