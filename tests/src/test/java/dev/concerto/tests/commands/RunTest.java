package dev.concerto.tests.commands;

import static dev.concerto.tests.fixtures.Ir.PRINT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.tests.fixtures.CommandFixture;
import dev.concerto.tests.fixtures.Ir;
import dev.concerto.tests.fixtures.Outcome;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunTest extends CommandFixture {
    private static final String ECHO = Ir.main("LOAD_LOCAL name:'value';" + PRINT, "value");
    private static final String CHATTY = Ir.main("PUSH arg:'news'; PUSH arg:1; EMIT; PUSH arg:'done';" + PRINT);

    @Test
    void quietHidesEmitsOnly() {
        assertEquals(Outcome.printing("[emit:news] 1\ndone\n"), run(CHATTY));
        assertEquals(Outcome.printing("done\n"), run(CHATTY, "--quiet"));
    }

    @Test
    void debugTracesOnStandardError() {
        String ir = Ir.main("PUSH arg:1; CALL name:'std::time::sleep', argc:1");
        assertEquals(Outcome.printing(""), run(ir));
        Outcome outcome = run(ir, "--debug");
        assertEquals(new Outcome(0, "", outcome.err()), outcome);
        assertTrue(outcome.err().contains("waits 1 ms"), outcome.err());
    }

    @Test
    void inputComesFromTextAFileOrStandardInput() {
        write("in put.json", "\uFEFF[\"é\",\r\n2]".getBytes(StandardCharsets.UTF_16LE));
        standardInput = "{\"a\": 1.5}\n".getBytes(UTF_8);
        assertEquals(Outcome.printing("-5\n"), run(ECHO, "--input", "-5"));
        assertEquals(Outcome.printing("[é, 2]\n"), run(ECHO, "--input", "@in put.json"));
        assertEquals(Outcome.printing("{\"a\": 1.5}\n"), run(ECHO, "--input", "-"));
    }

    @Test
    void aBadInputFileIsNamed() {
        write("bad.json", "[1,\n?]");
        run(ECHO, "--input", "@bad.json").assertFails(2, "bad.json:2:");
        run(ECHO, "--input", "@gone.json").assertFails(1, "cannot read gone.json");
    }

    @Test
    void inputMustFitTheEntryPoint() {
        run(ECHO).assertFails(1, "main");
        run(CHATTY, "--input", "1").assertFails(1, "main");
    }

    @Test
    void entryRunsAFunctionAndShowsItsResult() {
        String ir = Ir.module(
                "", Ir.function("square", "LOAD_LOCAL name:'n'; DUP; MUL; RETURN", "n"), Ir.function("idle", "RETURN"));
        assertEquals(new Outcome(0, "", "result: 49\n"), run(ir, "--entry", "square", "--input", "7"));
        assertEquals(Outcome.printing(""), run(ir, "--entry", "idle"));
        run(ir, "--entry", "sqare").assertFails(1, "sqare", "`square`");
    }

    @Test
    void entryRunsAPipeline() {
        String stage = Ir.function("shout", "LOAD_LOCAL name:'text'; PUSH arg:'!'; ADD; RETURN", "text");
        String ir = Ir.module("pipelines:[{name:'Loud', stages:[" + stage + "]}],");
        Outcome outcome = run(ir, "--quiet", "--entry", "Loud", "--input", "\"hey\"");
        assertEquals(0, outcome.status(), outcome.err());
        assertTrue(outcome.err().matches("result: .*hey!.*\n"), outcome.err());
    }

    @Test
    void theResultOfMainIsNotPrinted() {
        assertEquals(Outcome.printing(""), run(Ir.main("PUSH arg:3; RETURN")));
    }

    @Test
    void aProgramSeesOnlyTheTerminalsEnvironment() {
        environment.put("GREETING", "hi");
        String lookUp = "PUSH arg:'%s'; CALL name:'env', argc:1;" + PRINT + ";";
        assertEquals(
                Outcome.printing("hi\nnil\n"), run(Ir.main(lookUp.formatted("GREETING") + lookUp.formatted("PATH"))));
    }

    @Test
    void filesAreRelativeToTheWorkingDirectory() {
        write("note.txt", "here");
        write("deep/read.conc-ir", Ir.main("PUSH arg:'note.txt'; CALL name:'std::fs::read_file', argc:1;" + PRINT));
        assertEquals(Outcome.printing("Ok(here)\n"), concerto("run", "deep/read.conc-ir"));
    }

    @Test
    void makesFoldersOnceAndNeverOverAFile() {
        write("make.conc", """
    use std::fs;
    println(fs::create_dir("a/b"), fs::create_dir("a/b"), fs::write_file("a/b/c", "kept"));
    println(fs::create_dir("a/b/c"), fs::read_file("a/b/c"));
    """);
        assertEquals(
                Outcome.printing(
                        "Ok(nil) Ok(nil) Ok(nil)\nErr(cannot make the folder a/b/c: a file has that name) Ok(kept)\n"),
                concerto("run", "make.conc"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void runsFilesAsWindowsEditorsSaveThem(Charset charset) {
        String text = "\uFEFF" + Ir.main("PUSH arg:'é🎻';" + PRINT).replace("\n", "\r\n");
        write(PROGRAM, text.getBytes(charset));
        assertEquals(Outcome.printing("é🎻\n"), concerto("run", PROGRAM));
    }

    @Test
    void anotherMinorVersionRunsAfterAWarning() {
        Outcome outcome = run(CHATTY.replace("0.1.0", "0.77.0"), "--quiet");
        assertEquals(new Outcome(0, "done\n", outcome.err()), outcome);
        assertTrue(outcome.err().matches("warning: .*0\\.77\\.0.*\n"), outcome.err());
    }
}
