package dev.concerto.tests.commands;

import static dev.concerto.tests.fixtures.Ir.PRINT;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.tests.fixtures.CommandFixture;
import dev.concerto.tests.fixtures.Ir;
import dev.concerto.tests.fixtures.Outcome;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LimitsTest extends CommandFixture {
    private static String countDown(String atBottom, int depth) {
        return Ir.module(
                "",
                Ir.function(
                        "down",
                        "LOAD_LOCAL name:'n'; JUMP_IF_FALSE offset:9; LOAD_LOCAL name:'n'; PUSH arg:1; SUB;"
                                + "CALL name:'down', argc:1; PUSH arg:1; ADD; RETURN;" + atBottom,
                        "n"),
                Ir.function("main", "PUSH arg:" + depth + "; CALL name:'down', argc:1;" + PRINT));
    }

    @Test
    void callsNestTenThousandDeep() {
        assertEquals(Outcome.printing("10000\n"), run(countDown("PUSH arg:0; RETURN", 10_000)));
    }

    @Test
    void aThousandTasksWaitAtOnceAndTheirCallsNestAsDeepAsMains() {
        write("tasks.conc", """
                fn down(n: Int) -> Int { if n == 0 { 0 } else { down(n - 1) + 1 } }
                fn main() {
                    let depths = parallel for i in 0..1000 {
                        std::time::sleep(1);
                        down(if i == 500 { 19990 } else { i })
                    };
                    println("${depths[500]} ${depths[999]}");
                }
                """);
        assertEquals(Outcome.printing("19990 999\n"), concerto("run", "tasks.conc"));
    }

    @Test
    void aRecursionAppearsOnceInTheStack() {
        run(countDown("PUSH arg:'bottom'; CALL name:'panic', argc:1", 50))
                .assertFails(1, "  ... the frame above repeats 49 more times\n  at main");
    }

    @Test
    void runawayRecursionIsAShortError() {
        Outcome outcome = run(Ir.module(
                "",
                Ir.function("main", "CALL name:'ping'"),
                Ir.function("ping", "CALL name:'pong'; RETURN"),
                Ir.function("pong", "CALL name:'ping'; RETURN")));
        outcome.assertFails(1, "error: ", "at ping", "the 2 frames above repeat\n");
        assertTrue(outcome.err().lines().count() < 15, outcome.err());
    }

    @Test
    void oneExpressionOfTwentyThousandInstructionsRuns() {
        assertEquals(
                Outcome.printing("10000\n"), run(Ir.main("PUSH arg:0;" + "PUSH arg:1; ADD;".repeat(10_000) + PRINT)));
    }

    @Test
    void aStackOfTenThousandValuesRuns() {
        assertEquals(
                Outcome.printing("10000\n"), run(Ir.main("PUSH arg:1;".repeat(10_000) + "ADD;".repeat(9_999) + PRINT)));
    }

    @Test
    void twentyThousandInstructionsInSmallBlocksRun() {
        String blocks = IntStream.range(0, 5_000)
                .mapToObj(i -> "PUSH arg:1; ADD; DUP; JUMP_IF_TRUE offset:" + (4 * i + 5) + ";")
                .collect(joining());
        assertEquals(Outcome.printing("5000\n"), run(Ir.main("PUSH arg:0;" + blocks + PRINT)));
    }
}
