package dev.concerto.host;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the person who runs a program lets its tools do. A model is not trusted.
 *
 * @param enabled the tools that are off unless they are named
 * @param disabled tools, or single methods written {@code Tool.method}
 * @param projectFolder where FileTool may work; empty for the working directory
 * @param allowedHosts the hosts, each with or without a port, that HttpTool may reach although they are not public
 */
public record ToolPermissions(
        Set<String> enabled, Set<String> disabled, String projectFolder, Set<String> allowedHosts) {
    private static final Set<String> OFF_BY_DEFAULT = Set.of("ShellTool");

    public boolean allows(String tool, String method) {
        return refusal(tool, method) == null;
    }

    /** Why a method may not be called; null if it may. */
    public @Nullable String refusal(String tool, String method) {
        if (disabled.contains(tool) || disabled.contains(tool + "." + method)) {
            return "`" + tool + "." + method + "` is disabled by --disable-tool";
        }
        return OFF_BY_DEFAULT.contains(tool) && !enabled.contains(tool)
                ? "`" + tool + "` is off unless the run has --enable-tool " + tool
                : null;
    }
}
