package dev.concerto.tests.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.concerto.tests.fixtures.CommandFixture;
import dev.concerto.tests.fixtures.Outcome;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** ObjectIR's instructions and its verifier. In the tables, a semicolon ends an instruction. */
class ObjectIrTest extends CommandFixture {
    private Outcome runMain(String instructions) {
        write("m.oir", """
                module M
                class Base { field n: int32 }
                class Other : Base { method Get(n: int32) -> int32 { ldarg n; ldc 1; add; starg n; ldarg n } }
                class Program {
                    static method Main() -> void {
                        local i: int32; local b: uint8; local s: int8; local u: uint32; local w: uint64; local c: char; local f: float32
                        %s
                    }
                }
                """.formatted(instructions));
        return concerto("run", "m.oir");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            nop; ldc 1; dup; pop | 1
            LDI4 2147483647; ldi32 2; mul | -2
            ldc.i4 -2147483648; ldc -1; div | -2147483648
            ldc 2147483647; ldi8 1; add | 2147483648
            ldi64 9223372036854775807; ldc.i8 1; add | -9223372036854775808
            ldc -7; ldc 2; rem | -1
            ldc 7; ldc 9; sub; neg | 2
            ldr4 0.1; ldc.r8 1000; mul | 100.000001
            ldc.r4 1; ldr8 -3; div | -0.333333
            ldc 1; ldc 0.0; div | inf
            ldc 300; stloc b; ldloc b | 44
            ldc 200; stloc s; ldloc s | -56
            ldc -1; stloc u; ldloc u | 4294967295
            ldc -2; stloc w; ldloc w; ldc 2; div | 9223372036854775807
            ldc -1; stloc w; ldloc w | 18446744073709551615
            ldc -1; stloc w; ldloc w; ldc 1; cgt | true
            ldc 233; stloc c; ldloc c | é
            ldc 16777217; stloc f; ldloc f | 16777216.000000
            ldstr "a\\tb"; ldtrue; add; ldnull; add; ldfalse; add | a\tbtruefalse
            ldstr "a"; ldstr "a"; ceq | true
            ldc 1; ldc 1.0; cne | false
            ldc 1; ldc 2; clt | true
            ldc 2; ldc 2; cle | true
            ldc 1; ldc 2; cge | false
            ldc 1; ldstr ""; brtrue end; neg; end: | 1
            ldc 1; ldnull; brfalse end; neg; end: | 1
            ldc 1; ldc 0; brtrue end; neg; end: | -1
            ldc 1; br 3; neg; nop | 1
            ldtrue; if (stack) { ldc 1 } else { ldi8 2 } | 1
            newobj Other; ldc 4; callvirt Other.Get(int) -> int | 5
            newobj Other; ldfld Other.n | 0
            newobj Base; isinst Other; ldnull; ceq | true
            ldstr "x"; castclass object; castclass string | x
            ldc 3; newarr float64; ldc 2; ldelem | 0.000000
            ldc 1; newarr uint8; dup; ldc 0; ldc 257; stelem; ldc 0; ldelem | 1
            ldstr "a"; ldc 1; call System.String.Concat(string, object) -> string | a1
            ldstr "é日本"; call System.string.Length(string) -> int32 | 3
            ldstr "hello"; ldc 1; ldc 3; callvirt System.String.Substring(int32, int32) -> string | ell
            ldc 2.5; call System.Convert.ToString(float64) -> string | 2.500000
            ldstr " 42"; call System.Convert.ToInt32(string) -> int32 | 42
            ldc -2.9; call System.Convert.ToInt32(float64) -> int32 | -2
            ldc 2; call System.Convert.ToDouble(int32) -> float64 | 2.000000
            ldc 2; ldc 10; call System.Math.Pow(float64, float64) -> float64 | 1024.000000
            call System.Math.PI() -> float64; call System.Math.Cos(double) -> double | -1.000000
            ldc 2.5; call System.Math.Round(float64) -> float64 | 3.000000
            call System.Console.ReadLine() -> string | first é
            """)
    void instructionsLeaveTheirValue(String instructions, String value) {
        standardInput = "first é\r\nsecond".getBytes(UTF_8);
        assertEquals(
                Outcome.printing(value + "\n"),
                runMain(instructions + "\ncall System.Console.WriteLine(object) -> void"));
    }

    @ParameterizedTest
    @CsvSource({
        "beq beq.s, ntn",
        "bne bne.s bne.un, tnt",
        "blt blt.s blt.un, tnn",
        "ble ble.s ble.un, ttn",
        "bgt bgt.s bgt.un, nnt",
        "bge bge.s bge.un, ntt"
    })
    void eachSpellingOfABranchComparesOneTwoAndThreeWithTwo(String spellings, String taken) {
        for (String branch : spellings.split(" ", -1)) {
            String trials = IntStream.rangeClosed(1, 3)
                    .mapToObj(n ->
                            "ldstr \"t\"; ldc %d; ldc 2; %s l%d; pop; ldstr \"n\"; l%d: call System.Console.Write(string)"
                                    .formatted(n, branch, n, n))
                    .collect(joining("\n"));
            assertEquals(Outcome.printing(taken), runMain(trials), branch);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            ldc 1; add | `add` needs 2 values, but the stack holds 1
            ldc 1; ret | `ret` of a method that returns void needs 0 values on the stack, not 1
            ldtrue; if (stack) { ldc 1 } | paths meet with different stacks
            ldtrue; if (stack) { ldc 1 } else { ldstr "a" }; pop | paths meet with different stacks
            while (true) { ldc 1 } | paths meet with different stacks
            ldtrue; ldc 1; mul; pop | `mul` needs numbers, but the stack holds bool
            ldc 1.5; stloc i | `stloc` needs int32, but the stack holds float64
            ldi8 1; stloc i | needs int32, but the stack holds int64
            ldtrue; if (stack) { ldc 1; stloc i }; ldloc i; pop | reads `i`, which some path has not assigned
            ldloc nope; pop | `nope`, which is no local
            ldarg this; pop | `this`, which is no argument
            newobj Base; ldfld Base.m; pop | the field `m`
            newobj Nope; pop | there is no type `Nope`
            newobj Other; ldstr "a"; callvirt Other.Get(string) -> int32; pop | `Other.Get(string)`, which is not declared
            newobj Other; ldc 1; callvirt Other.Get(int32) -> string; pop | which returns int32
            newobj Base; ldc 1; callvirt Other.Get(int32) -> int32; pop | needs Other, but the stack holds Base
            call System.IO.File.Delete() -> void | neither declared nor in the library
            ldc 1; ldlen; pop | needs an array
            ldc.i4 4294967296; pop | which is no int32
            break | outside any `while`
            br 99 | `99`, which is neither a label
            again: again: nop | stands twice
            ldcc 1 | there is no instruction `ldcc`
            ldstr "open | the string is not closed
            """)
    void whatBreaksARuleIsRefusedBeforeAnythingRuns(String instructions, String cause) {
        Outcome outcome = runMain("ldc 0; call System.Console.Write(int32); " + instructions);
        outcome.assertFails(1, "m.oir:7:", "in `Program.Main`", cause);
        assertEquals("", outcome.out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            ldc 1; ldc 0; rem; pop | division by zero
            ldnull; ldfld Base.n; pop | null reference
            ldnull; ldc 1; callvirt Other.Get(int32); pop | null reference
            newobj Base; castclass Other; pop | invalid cast
            ldc 1; newarr int32; ldc 1; ldelem; pop | index 1 is out of range
            ldc -1; newarr int32; pop | cannot have -1 elements
            ldstr "x"; call System.Convert.ToInt32(string); pop | cannot convert "x" to int32
            ldstr "bad luck"; throw | bad luck
            """)
    void aFaultStopsTheRunAtItsLine(String instructions, String cause) {
        runMain(instructions).assertFails(1, cause, "at Program.Main (m.oir:7:");
    }

    @Test
    void aClassCannotBeItsOwnAncestor() {
        write("m.oir", "module M\nclass A : B {}\nclass B : A {}");
        concerto("check", "m.oir").assertFails(1, "m.oir:", "inherits from itself");
    }
}
