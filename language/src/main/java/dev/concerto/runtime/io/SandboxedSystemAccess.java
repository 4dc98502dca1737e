package dev.concerto.runtime.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleLanguage.Env;
import dev.concerto.host.ProcessSpec;
import dev.concerto.host.Reply;
import dev.concerto.host.SystemAccess;
import dev.concerto.host.requests.FileRequest;
import dev.concerto.host.requests.StoreRequest;
import dev.concerto.library.ErrorType;
import dev.concerto.runtime.stores.files.StoreFiles;
import dev.concerto.text.TextFiles;
import dev.concerto.values.Panic;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;

/**
 * Reaches streams, files, the environment and processes through Truffle's {@code Env}, so that an embedder's sandbox
 * applies.
 */
public final class SandboxedSystemAccess implements SystemAccess {

    private final Env env;
    private final SecretRedactor secrets;
    private final SandboxedFiles files;
    private final StoreFiles stores;
    private boolean unflushed;

    public SandboxedSystemAccess(Env env, SecretRedactor secrets) {
        this.env = env;
        this.secrets = secrets;
        this.files = new SandboxedFiles(env);
        this.stores = new StoreFiles(env);
    }

    @Override
    public synchronized void print(String text, boolean toError) {
        try {
            if (toError) {
                flush();
                env.err().write(secrets.hide(text).getBytes(UTF_8));
                env.err().flush();
            } else {
                env.out().write(secrets.hide(text).getBytes(UTF_8));
                unflushed = true;
            }
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    public synchronized void flush() {
        try {
            if (unflushed) {
                unflushed = false;
                env.out().flush();
            }
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    private static Panic cannotWrite(IOException cause) {
        return Panic.of("cannot write the program's output: %s", TextFiles.reason(cause));
    }

    @Override
    public Map<String, String> environment() {
        return env.getEnvironment();
    }

    @Override
    public String givenKey(String connection) {
        return secrets.givenKey(connection);
    }

    @Override
    public boolean allowsNetwork() {
        return env.isSocketIOAllowed();
    }

    @Override
    public Process start(ProcessSpec spec) throws IOException {
        try {
            TruffleFile directory = spec.directory().isEmpty()
                    ? env.getCurrentWorkingDirectory()
                    : env.getPublicTruffleFile(spec.directory()).getAbsoluteFile();
            return env.newProcessBuilder(spec.command().toArray(String[]::new))
                    .clearEnvironment(true)
                    .environment(spec.environment())
                    .directory(directory)
                    .start();
        } catch (SecurityException e) {
            throw new IOException(
                    env.isCreateProcessAllowed()
                            ? "this context has no access to the working directory"
                            : "this context may not start processes",
                    e);
        }
    }

    @Override
    public Reply readLine() {
        flush();
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        try {
            int next = env.in().read();
            if (next < 0) {
                return Reply.NOTHING;
            }
            for (; next >= 0 && next != '\n'; next = env.in().read()) {
                line.write(next);
            }
        } catch (IOException e) {
            return new Reply.Failed(ErrorType.FS, "cannot read standard input: " + TextFiles.reason(e));
        }
        return Reply.text(line.toString(UTF_8).replaceFirst("\r$", ""));
    }

    @Override
    public Reply file(FileRequest.FileAccess request) {
        return files.file(request);
    }

    @Override
    public Reply projectFile(FileRequest.ProjectFile request) {
        return files.projectFile(request);
    }

    @Override
    public Reply store(StoreRequest request) {
        return stores.perform(request);
    }

    @Override
    public void closeStores() {
        stores.close(warning -> print("warning: " + warning + "\n", true));
    }
}
