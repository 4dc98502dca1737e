package dev.concerto.tests.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.concerto.tests.fixtures.CommandFixture;
import dev.concerto.tests.fixtures.Outcome;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatTest extends CommandFixture {
    private static final String ROUGH = "fn main(){println( 'é' );}\n";
    private static final String NEAT = "fn main() {\n    println('é');\n}\n";

    private String formatted(String text) {
        standardInput = text.getBytes(UTF_8);
        Outcome outcome = concerto("fmt", "-");
        assertEquals(Outcome.printing(outcome.out()), outcome);
        return outcome.out();
    }

    @Test
    void laysOutAndKeepsEveryComment() {
        String neat = """
                // About the file.

                /// A pair.
                struct Pair<T> {
                    left: T, // First.
                    right: T,
                }

                @retry(max: 2)
                fn sum(pairs: Array<Pair<Int>>, /* or none */ start: Int = -1) -> Int {
                    let total = pairs
                        .map(|pair| pair.left + pair.right)
                        .filter(|both| both % 2 == 0)
                        .reduce(start, |so_far, both| so_far + both);

                    if total < 0 { 0 } else { total }
                    // Last.
                }
                """;
        assertEquals(neat, formatted("""
                // About the file.


                /// A pair.
                struct Pair < T >{left:T, // First.
                right : T}
                @retry( max:2 ) fn sum(pairs:Array<Pair<Int>>,/* or none */start:Int=-1,)->Int
                {

                let total=pairs.map(|pair|pair.left+pair.right).filter(|both|both%2==0).reduce(start,|so_far,both|so_far+both);

                if total<0{0}
                else{total}
                // Last.
                }"""));
        assertEquals(neat, formatted(neat));
    }

    @Test
    void checksAProjectAndThenFormatsIt() throws IOException {
        write("src/a b.conc", ROUGH);
        write("src/neat.conc", NEAT);
        write("node_modules/theirs.conc", ROUGH);
        assertEquals(new Outcome(1, "src/a b.conc: not formatted\n", ""), concerto("fmt", "--check"));
        assertEquals(ROUGH, Files.readString(folder.resolve("src/a b.conc")));
        assertEquals(Outcome.printing("src/a b.conc: formatted\n"), concerto("fmt"));
        assertEquals(NEAT, Files.readString(folder.resolve("src/a b.conc")));
        assertEquals(Outcome.printing(""), concerto("fmt", "--check"));
    }

    @Test
    void leavesAFileWithASyntaxErrorAloneAndGoesOn() throws IOException {
        write("a.conc", "fn main( {");
        write("b.conc", ROUGH);
        concerto("fmt", "a.conc", "b.conc").assertFails(1, "a.conc:1:10");
        assertEquals("fn main( {", Files.readString(folder.resolve("a.conc")));
        assertEquals(NEAT, Files.readString(folder.resolve("b.conc")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void keepsTheEncodingTheMarkAndTheLineEndings(String encoding) throws IOException {
        Charset charset = Charset.forName(encoding);
        write("a.conc", ("\uFEFF" + ROUGH.replace("\n", "\r\n")).getBytes(charset));
        concerto("fmt", "a.conc");
        assertArrayEquals(
                ("\uFEFF" + NEAT.replace("\n", "\r\n")).getBytes(charset),
                Files.readAllBytes(folder.resolve("a.conc")));
    }

    @Test
    void refusesWhatIsNoSource() {
        write("notes.txt", ROUGH);
        concerto("fmt", "notes.txt").assertFails(1, "does not end in .conc");
        concerto("fmt", "gone").assertFails(1, "no such file or folder");
        concerto("fmt").assertFails(1, "there is no .conc file");
    }

    @Test
    void theExamplesAndANewProjectAreFormatted() {
        concerto("init", "app");
        assertEquals(
                Outcome.printing(""),
                concerto(
                        "fmt",
                        "--check",
                        "app",
                        Path.of("../examples").toAbsolutePath().toString()));
    }
}
