package dev.concerto.connectors.process;

import dev.concerto.host.ProcessSpec;
import dev.concerto.host.SystemAccess;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** The processes that one host has started. They are stopped when it closes, or by a shutdown hook. */
public final class ChildProcesses implements AutoCloseable {
    private final SystemAccess system;
    private final Set<ChildProcess> running = ConcurrentHashMap.newKeySet();
    private @Nullable Thread hook;
    private boolean closed;

    public ChildProcesses(SystemAccess system) {
        this.system = system;
    }

    /** The variables that programs need in order to run, such as PATH. API keys are left out. */
    public Map<String, String> basicEnvironment() {
        Map<String, String> basic = new HashMap<>(system.environment());
        basic.keySet()
                .removeIf(name -> !name.startsWith("LC_")
                        && !Set.of(
                                        "PATH",
                                        "HOME",
                                        "USER",
                                        "LOGNAME",
                                        "SHELL",
                                        "TERM",
                                        "LANG",
                                        "TZ",
                                        "TMPDIR",
                                        "TEMP",
                                        "SystemRoot",
                                        "APPDATA",
                                        "USERPROFILE")
                                .contains(name));
        return basic;
    }

    public synchronized ChildProcess start(ProcessSpec spec) throws IOException {
        if (closed) {
            throw new IOException("the run is ending");
        }
        if (hook == null) {
            hook = new Thread(this::stopAll, "concerto-stop-children");
            Runtime.getRuntime().addShutdownHook(hook);
        }
        // Serialized across the JVM, because the new process is found by comparing the lists of children.
        synchronized (ChildProcesses.class) {
            List<ProcessHandle> before = ProcessHandle.current().children().toList();
            Process process = system.start(spec);
            ChildProcess child = new ChildProcess(process, handleOf(process, before), running::remove);
            running.add(child);
            return child;
        }
    }

    /** Truffle's Process wrapper has no ProcessHandle, which is needed to find descendants. Null if it is ambiguous. */
    private static @Nullable ProcessHandle handleOf(Process process, List<ProcessHandle> before) {
        try {
            return process.toHandle();
        } catch (UnsupportedOperationException hidden) {
            List<ProcessHandle> added = ProcessHandle.current()
                    .children()
                    .filter(child -> !before.contains(child))
                    .toList();
            return added.size() == 1 && process.isAlive() ? added.getFirst() : null;
        }
    }

    private void stopAll() {
        synchronized (this) {
            closed = true;
        }
        try (ExecutorService stoppers = Executors.newVirtualThreadPerTaskExecutor()) {
            running.forEach(child -> stoppers.execute(child::stop));
        }
    }

    @Override
    public void close() {
        stopAll();
        try {
            if (hook != null) {
                Runtime.getRuntime().removeShutdownHook(hook);
            }
        } catch (IllegalStateException exiting) {
            hook = null;
        }
    }
}
