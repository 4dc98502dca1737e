package dev.concerto.tests.commands;

import static dev.concerto.tests.fixtures.Ir.PRINT;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.concerto.tests.fixtures.CommandFixture;
import dev.concerto.tests.fixtures.Ir;
import dev.concerto.tests.fixtures.Outcome;
import org.junit.jupiter.api.Test;

class ErrorReportTest extends CommandFixture {
    private static final String SHARE = Ir.module(
            "source_file:'share.conc',",
            Ir.function("share", "PUSH arg:9; LOAD_LOCAL name:'people'; DIV span:[2,5,2,14]; RETURN", "people"),
            Ir.function("main", "PUSH arg:'before';" + PRINT + "; PUSH arg:0; CALL name:'share', argc:1, span:[5,5]"));

    @Test
    void aRunTimeErrorShowsItsLineAndTheStack() {
        write("share.conc", "fn share(people: Int) {\r\n    9 / people\r\n}\r\nfn main() {\r\n    share(0);\r\n}\r\n");
        assertEquals(new Outcome(1, "before\n", """
                error: division by zero
                 --> share.conc:2:5
                   |
                 2 |     9 / people
                   |     ^^^^^^^^^^
                  at share (share.conc:2:5)
                  at main (share.conc:5:5)
                """), run(SHARE));
    }

    @Test
    void withoutTheSourceItShowsThePosition() {
        assertEquals("""
                error: division by zero
                 --> share.conc:2:5
                  at share (share.conc:2:5)
                  at main (share.conc:5:5)
                """, run(SHARE).err());
    }

    @Test
    void aSourceThatHasShrunkDoesNotHideTheError() {
        write("share.conc", "//");
        run(SHARE).assertFails(1, "error: division by zero", "at share");
    }

    @Test
    void codeWithoutSpansStillHasAStack() {
        run(Ir.main("PUSH arg:'stop'; CALL name:'panic', argc:1")).assertFails(1, "stop", "at main (");
    }

    @Test
    void anErrFromMainIsAFailure() {
        run(Ir.main("PUSH arg:'no luck'; CALL name:'Err', argc:1; RETURN")).assertFails(1, "error: ", "no luck");
    }

    @Test
    void anUncaughtThrowIsAFailure() {
        run(Ir.main("PUSH arg:'out of memory or stack'; THROW")).assertFails(1, "error: ", "out of memory or stack");
    }

    @Test
    void aMalformedFileIsRefusedBeforeAnythingRuns() {
        write("errors/a.conc-ir", Ir.module("", Ir.function("main", "PUSH;" + PRINT), Ir.function("unused", "ADD")));
        assertEquals(
                new Outcome(
                        1,
                        "",
                        "error: errors/a.conc-ir: function `unused`, instruction 0 (ADD): it needs 2 values, but the stack holds 0\n"),
                concerto("run", "errors/a.conc-ir"));
    }

    @Test
    void otherRefusalsNameTheFile() {
        run("").assertFails(1, "error: program.conc-ir:1:1: invalid JSON");
        run(Ir.module("")).assertFails(1, "error: program.conc-ir", "main");
        run(Ir.main("BUILD_ARRAY count:2000000000")).assertFails(1, "error: program.conc-ir", "2000000000");
    }
}
