package dev.concerto.launcher.options;

import dev.concerto.launcher.files.ProgramFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** What a run's tools may do. */
public final class ToolOptions {
    @Option(
            names = "--enable-tool",
            paramLabel = "TOOL",
            description = "Turn on a tool that is off by default: ShellTool.")
    List<String> enabled = new ArrayList<>();

    @Option(
            names = "--disable-tool",
            paramLabel = "TOOL[.METHOD]",
            description = "Turn off a tool, or one of its methods.")
    List<String> disabled = new ArrayList<>();

    @Option(
            names = "--allow-host",
            paramLabel = "HOST[:PORT]",
            description = "Let HttpTool reach this host although it is loopback or private.")
    List<String> allowedHosts = new ArrayList<>();

    public void addTo(Map<String, String> options, ProgramFile program) {
        options.put("concerto.EnableTools", String.join(",", enabled));
        options.put("concerto.DisableTools", String.join(",", disabled));
        options.put("concerto.AllowHosts", String.join(",", allowedHosts));
        options.put("concerto.ProjectFolder", program.projectFolder().toString());
    }
}
