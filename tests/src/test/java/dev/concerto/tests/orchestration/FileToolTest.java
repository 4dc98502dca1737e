package dev.concerto.tests.orchestration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileToolTest extends ScriptedProject {
    private static final String CALLS = """
            use std::tools::FileTool;
            fn show(result: Result<Any, ToolError>) {
                match result {
                    Err(ToolError::PermissionDenied) => println("denied"),
                    other => println(other),
                }
            }
            fn main() {
                let path = "%s";
                show(FileTool.write(path, "new"));
                show(FileTool.read(path));
                show(FileTool.exists(path));
            }""";

    @BeforeEach
    void layOut() throws IOException {
        write(".env", "KEY=1");
        write("sub/note", "old");
        write("../outside", "old");
        link("out", "../outside");
        link("up", "..");
        link("dangling", "../made");
        link("keys", ".env");
        link("inner", "sub/later");
        link("loop", "loop");
        Files.createLink(project().resolve("twin"), project().resolve(".env"));
    }

    private void link(String name, String target) throws IOException {
        Files.createSymbolicLink(project().resolve(name), Path.of(target));
    }

    @ParameterizedTest
    @CsvSource({"sub/note,sub/note", "a/b/c,a/b/c", "inner,sub/later", "./sub/../.envoy,.envoy", "up/project/x,x"})
    void pathsStartAtTheProject(String path, String file) throws IOException {
        assertEquals("Ok(true)\nOk(new)\nOk(true)\n", run(CALLS.formatted(path)));
        assertEquals("new", Files.readString(project().resolve(file)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../outside",
                "FOLDER/outside",
                "../project2/made",
                "out",
                "up/made",
                "dangling",
                "missing/../out",
                "sub/../../made",
                ".env",
                "sub/.ENV",
                ".Env.local",
                "keys",
                "twin"
            })
    void nothingOutsideAndNoKeysAreTouched(String path) throws IOException {
        assertEquals("denied\n".repeat(3), run(CALLS.formatted(path.replace("FOLDER", folder.toString()))));
        assertEquals("old", Files.readString(folder.resolve("outside")));
        assertEquals("KEY=1", Files.readString(project().resolve(".env")));
        assertFalse(Files.exists(folder.resolve("made")));
    }

    @Test
    void otherFailuresSayWhy() throws IOException {
        assertHas(run(CALLS.formatted("loop")), "too many symbolic links");
        assertHas(run(CALLS.formatted("sub")), "Err(cannot write sub: ", "Err(cannot read sub: ");
    }

    @Test
    void oneMethodCanBeDisabled() throws IOException {
        assertEquals(
                "denied\nOk(old)\nOk(true)\n", run(CALLS.formatted("sub/note"), "--disable-tool", "FileTool.write"));
    }
}
