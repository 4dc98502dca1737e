package dev.concerto.host;

import dev.concerto.host.requests.FileRequest;
import dev.concerto.host.requests.StoreRequest;
import java.io.IOException;
import java.util.Map;

/**
 * The streams, files, variables and processes that the live host uses. The language supplies them, so a sandbox
 * applies.
 */
public interface SystemAccess {
    void print(String text, boolean toError);

    /** The variables that the run may see. */
    Map<String, String> environment();

    /** The key that an embedder gave for a connection, which no program or process sees; empty if there is none. */
    default String givenKey(String connection) {
        return "";
    }

    Reply readLine();

    Reply file(FileRequest.FileAccess request);

    Reply projectFile(FileRequest.ProjectFile request);

    Reply store(StoreRequest request);

    /** Syncs and unlocks the files that {@link #store} has opened. */
    void closeStores();

    boolean allowsNetwork();

    /**
     * Starts a process whose three streams are pipes. Call it through {@code ChildProcesses}, which also stops the
     * process.
     */
    Process start(ProcessSpec spec) throws IOException;
}
