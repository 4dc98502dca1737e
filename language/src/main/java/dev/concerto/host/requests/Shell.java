package dev.concerto.host.requests;

import dev.concerto.library.ErrorType;
import tools.jackson.databind.node.ObjectNode;

/** Runs a command line of ShellTool in {@code sh}, and gives its standard output as a string. */
public record Shell(String command, String directory, long timeoutMillis) implements Request.Awaited {
    static final EffectKind KIND = new EffectKind(
            "shell",
            Resource.PROCESS,
            ErrorType.EXECUTION_FAILED,
            request -> "the command " + request.quoted("command"));

    @Override
    public EffectKind kind() {
        return KIND;
    }

    @Override
    public boolean isSafeToRepeat() {
        return false;
    }

    @Override
    public ObjectNode addFields(ObjectNode json) {
        return json.put("command", command).put("directory", directory).put("timeout", timeoutMillis);
    }

    @Override
    public String activity() {
        return "runs a command";
    }
}
