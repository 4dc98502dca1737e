package dev.concerto.tests.worker;

import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.concerto.tests.Launcher;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** One worker, registered with Restate, for all the tests of a class. */
@Tag("interop")
@Tag(Launcher.JVM_ONLY)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ServedFixture {
    private final String program;

    Cluster cluster;
    Service worker;

    ServedFixture(String program) {
        this.program = program;
    }

    @BeforeAll
    void serve(@TempDir Path folder) throws Exception {
        cluster = new Cluster(folder, program);
        cluster.variables.put("GREETING", "an ordinary variable");
        cluster.startRestate();
        worker = cluster.startWorker();
        cluster.register(Cluster.PORT).json();
    }

    @AfterAll
    void stop() throws Exception {
        cluster.close();
        assertFalse(Response.JAVA.matcher(worker.log()).find(), worker.log());
    }
}
