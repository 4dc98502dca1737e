package dev.concerto.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.function.Executable;

/** A context with Concerto, JavaScript and access to Java objects. */
abstract class ContextFixture {
    final ByteArrayOutputStream out = new ByteArrayOutputStream();
    final ByteArrayOutputStream err = new ByteArrayOutputStream();
    final Context context = Context.newBuilder("concerto", "js")
            .allowHostAccess(HostAccess.ALL)
            .option("concerto.Offline", "true")
            .out(out)
            .err(err)
            .build();

    @AfterEach
    void close() {
        context.close(true);
    }

    Value eval(String source) {
        return context.eval("concerto", source);
    }

    Value js(String source) {
        return context.eval("js", source);
    }

    Value binding(String name) {
        return context.getBindings("concerto").getMember(name);
    }

    static PolyglotException assertFails(String part, Executable action) {
        PolyglotException error = assertThrows(PolyglotException.class, action);
        assertFalse(error.isInternalError(), error::toString);
        assertTrue(String.valueOf(error.getMessage()).contains(part), error::getMessage);
        return error;
    }
}
