package dev.concerto.launcher.serve;

import dev.concerto.ir.IrModule;
import dev.concerto.options.RunOptionValues;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;

/** The service behind {@code concerto worker}. Its jars are on the class path of that command alone. */
public interface WorkerService {
    /**
     * How the worker is exposed to Restate.
     *
     * @param identityKeys the public keys, one of which must have signed each request; empty to accept any request
     * @param prefix the prefix of the workflows' names; may be empty
     */
    record Settings(InetSocketAddress address, List<String> identityKeys, String prefix, Duration suspendAfter) {}

    /** The served program, and what the launcher provides to run it. */
    interface Program {
        IrModule module();

        Source source();

        /** The options that each context has. */
        RunOptionValues options();

        /** The variables that may hold a connection's key. */
        List<String> keyVariables();

        Context.Builder newContext();

        /** Formats a failure as {@code concerto run} does. */
        String describe(Throwable failure);

        /**
         * Whether the running program threw it. False for a syntax error, an exhausted resource or a bug in Concerto.
         */
        boolean raised(PolyglotException failure);

        /** Writes a line to standard error. */
        void tell(String line);
    }

    /** Serves until the process ends. Throws {@link dev.concerto.text.BadInput} if it cannot begin. */
    void serve(Program program, Settings settings) throws InterruptedException;
}
