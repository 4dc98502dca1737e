package dev.concerto.connectors;

import dev.concerto.host.ProcessSpec;
import dev.concerto.host.Reply;
import dev.concerto.host.SystemAccess;
import dev.concerto.host.requests.FileRequest;
import dev.concerto.host.requests.StoreRequest;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

final class FakeMachine implements SystemAccess {
    final Map<String, String> variables = new ConcurrentHashMap<>();
    final List<String> printed = new ArrayList<>();
    boolean network = true;

    @Override
    public void print(String text, boolean toError) {
        printed.add((toError ? "err:" : "out:") + text);
    }

    @Override
    public Map<String, String> environment() {
        return variables;
    }

    @Override
    public Reply readLine() {
        return Reply.NOTHING;
    }

    @Override
    public Reply file(FileRequest.FileAccess request) {
        return Reply.text(request.path());
    }

    @Override
    public Reply projectFile(FileRequest.ProjectFile request) {
        return file(request.access());
    }

    @Override
    public Reply store(StoreRequest request) {
        return Reply.text(request.path());
    }

    @Override
    public void closeStores() {}

    @Override
    public boolean allowsNetwork() {
        return network;
    }

    @Override
    public Process start(ProcessSpec spec) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(spec.command())
                .directory(spec.directory().isEmpty() ? null : new File(spec.directory()));
        builder.environment().clear();
        builder.environment().putAll(spec.environment());
        return builder.start();
    }
}
