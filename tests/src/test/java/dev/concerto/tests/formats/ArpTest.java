package dev.concerto.tests.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.concerto.tests.fixtures.CommandFixture;
import dev.concerto.tests.fixtures.Outcome;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.Track;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** arp's nodes, its MIDI files, and the messages that are refused. */
class ArpTest extends CommandFixture {
    private static final String SONG = "song.arp";

    private Outcome play(byte[] messages, int ticks, String... options) {
        write(SONG, messages);
        return concerto(Stream.concat(Stream.of("run", SONG, "--ticks", "" + ticks), Stream.of(options))
                .toArray(String[]::new));
    }

    private static byte[] main(String listing, int... locals) {
        return ArpMessage.join(ArpMessage.counter(), new ArpMessage(listing).define("main", 1, locals));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Int 9223372036854775807; Int 1; Add 0 1 | -9223372036854775808
            Int 7; Int 9; Sub 0 1; Min 2; Mul 3 0 | 14
            Int -7; Int 2; Div 0 1 | -3
            Int -7; Int 2; Mod 0 1 | -1
            Int 1; Int 0; Div 0 1; Add 2 0 | error
            Int 1; Bool 1; Add 0 1 | error
            Int 1; Int 2; Lt 0 1; Le 0 0; Neq 0 1; And 2 3; And 4 5 | true
            Int 1; Int 2; Gt 0 1; Ge 0 1; Eq 0 1; Or 2 3; Or 4 5 | false
            Str a; Str b; Lt 0 1; Not 2 | false
            Gate 1; Eq 0 0 | error
            Int 1; If 0 0 0 | error
            Gate 2 | Tie
            Glob MONO_OFF | (0, Off, 0)
            Nop 1 | (64, On, 100)
            Fld 3 pitch; Fld 3 vel; Add 0 1 | 164
            Int 1; Gate 0; Poly 0 1 0 5 1 0; Indx 2 0; Fld 3 gate; Int 5; Poly 5 4 0 | [(5, Off, 1)]
            Int 0; Poly; Indx 1 0 | error
            Int 1; Pre 0 | error
            Get 0 1; Set 0 1 0 | undef
            Int 1; Lambda 0 0 0; Apply 1 0 | error
            """)
    void aNodeGivesItsValue(String listing, String value) {
        assertEquals(Outcome.printing(value + "\n"), play(main(listing), 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Call count; Pre 0 | error 0 1 2
            Call count; Int 9; Fby 1 0 | 9 1 2 3
            Call count; Int 2; Ge 0 1; Call count; If 2 3 1 | 2 2 0 1
            Call count; Int 2; Mod 0 1; Int 0; Eq 2 3; Glob undef; If 4 0 5 | 0 0 2 2
            """)
    void streamsKeepTheirStateAndRunOnDemand(String listing, String values) {
        assertEquals(Outcome.printing(values.replace(' ', '\n') + "\n"), play(main(listing, 0), 4));
    }

    @Test
    void aLaterMessageReplacesAnEarlierOneAndAStreamMayCallAFunction() {
        byte[] messages =
                ArpMessage.join(new ArpMessage("Int 1").define("fact", 0), main("Call fact"), ArpMessage.factorial());
        write(SONG, messages);
        assertEquals(Outcome.printing("120\n".repeat(96)), concerto("run", SONG));
    }

    private List<String> events(byte[] messages, int ticks) throws Exception {
        assertEquals(0, play(messages, ticks, "--midi", "out.mid").status());
        Sequence sequence = MidiSystem.getSequence(folder.resolve("out.mid").toFile());
        assertEquals(
                0,
                MidiSystem.getMidiFileFormat(folder.resolve("out.mid").toFile()).getType());
        assertEquals(24, sequence.getResolution());
        assertEquals(ticks, sequence.getTickLength());
        Track track = sequence.getTracks()[0];
        return IntStream.range(0, track.size() - 1)
                .mapToObj(i -> track.get(i).getTick() + ": "
                        + HexFormat.ofDelimiter(" ")
                                .withUpperCase()
                                .formatHex(track.get(i).getMessage().getMessage()))
                .toList();
    }

    @Test
    void theMidiFileHasTheOutputCalls() throws Exception {
        assertEquals(
                List.of(
                        "0: 91 3C 5A",
                        "2: 91 3E 5A",
                        "2: 81 3C 7F",
                        "3: 81 3E 7F",
                        "4: 91 43 5A",
                        "6: 91 45 5A",
                        "6: 81 43 7F",
                        "7: 81 45 7F"),
                events(ArpMessage.melody(), 8));
    }

    @Test
    void aChordIsEndedAtTheLastTick() throws Exception {
        String chord =
                "Int 60; Int 64; Gate 1; Gate 2; Fby 2 3; Int 16; Str a; Call open_out 6; Call output_poly 7 5 9; Poly 0 4 1 1 4 0";
        assertEquals(
                List.of("0: 9F 3C 40", "0: 9F 40 3C", "200: 8F 3C 7F", "200: 8F 40 7F"), events(main(chord, 8), 200));
    }

    @Test
    void withoutOutputCallsThePrintedNotesArePlayed() throws Exception {
        assertEquals(List.of("0: 92 40 64", "1: 82 40 7F", "1: 92 40 64", "2: 82 40 7F"), events(main("Nop 1"), 2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            Add 0 7 | node 0 (Add) names node 7, but there are only 2
            Min 1; Min 0 | depends on itself with no Pre between
            Call main 1 | the stream calls itself
            Call cont | `cont`, which is not defined; did you mean `count`?
            Call count 1 | gives `count` 1 argument, but it takes 0
            Get 1 1 | variable 1 at depth 1, which does not exist
            Get 0 2 | at depth 2
            Get 0 1; Pre 0 | keeps a state
            Glob PI | there is no global `PI`
            Gate 3 | there is no gate 3
            """)
    void aDefinitionThatLeadsNowhereIsRefused(String listing, String cause) {
        play(main(listing), 1).assertFails(1, "song.arp: in `main`: byte ", cause);
    }

    @ParameterizedTest
    @CsvSource({
        "3, the message claims",
        "4, only update messages",
        "11, outside the constants",
        "13, 1 to 8 outputs",
        "17, an output or a local",
        "35, the sections take",
        "64, no node type 0xFF"
    })
    void aSizeOrAPointerIsCheckedBeforeItIsUsed(int offset, String cause) {
        byte[] message = ArpMessage.counter();
        message[offset] = (byte) 0xFF;
        play(message, 1).assertFails(1, "song.arp: ", "byte ", cause);
    }

    @Test
    void theOptionsAreChecked() {
        play(new byte[0], 1).assertFails(1, "byte 0: a message's header has 64 bytes, but 0 are left");
        play(ArpMessage.counter(), -1).assertFails(2, "--ticks takes a whole number");
        play(ArpMessage.counter(), 1, "--midi", SONG).assertFails(1, "cannot write song.arp");
        write("a.conc", "println(1);");
        concerto("run", "a.conc", "--ticks", "1").assertFails(2, "for an .arp file");
    }
}
