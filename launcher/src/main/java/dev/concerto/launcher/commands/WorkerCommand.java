package dev.concerto.launcher.commands;

import dev.concerto.launcher.files.ProgramFile;
import dev.concerto.launcher.options.EnvOptions;
import dev.concerto.launcher.options.ProgramArgument;
import dev.concerto.launcher.options.RunFlags;
import dev.concerto.launcher.serve.ServedProgram;
import dev.concerto.launcher.serve.WorkerService;
import dev.concerto.launcher.session.CommandSession;
import dev.concerto.launcher.session.ExitCode;
import dev.concerto.launcher.session.WrongUsage;
import dev.concerto.options.OptionExposure.FlagGroup;
import dev.concerto.options.RunOption;
import dev.concerto.options.RunOptionValues;
import dev.concerto.text.BadInput;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** {@code concerto worker}. */
@Command(
        name = "worker",
        description = "Serve a program's main and pipelines as Restate workflows.",
        sortOptions = false,
        sortSynopsis = false)
final class WorkerCommand implements Callable<Integer> {
    private static final String LOOPBACK = "127.0.0.1";
    private static final String USUAL_PORT = "9080";
    private static final Pattern ADDRESS = Pattern.compile("(?:(.+):)?(\\d{1,5})");

    private final CommandSession session;
    private final RunFlags flags = new RunFlags();

    @Mixin
    ProgramArgument program = new ProgramArgument();

    @Option(
            names = "--listen",
            paramLabel = "[HOST:]PORT",
            description = "Where Restate reaches the worker; " + LOOPBACK + ":" + USUAL_PORT + " by default.")
    String listen = USUAL_PORT;

    @Option(
            names = "--identity-key",
            paramLabel = "KEY",
            description = "Take only requests that Restate signed for this public key, or for another one given.")
    List<String> identityKeys = new ArrayList<>();

    @Option(names = "--prefix", paramLabel = "NAME", description = "Name the workflows NAME.main and so on.")
    String prefix = "";

    @Option(
            names = "--suspend-after",
            paramLabel = "SECONDS",
            description = "Let go of a run that has only slept or waited for answers this long; 60 by default.")
    String suspendAfter = "60";

    @Mixin
    CommandSpec modes = flags.mixin(RunOption.QUIET, RunOption.OFFLINE);

    @Mixin
    EnvOptions variables = new EnvOptions();

    @Mixin
    CommandSpec resources = flags.mixin(FlagGroup.SPENDING, FlagGroup.TOOLS, FlagGroup.STORES);

    WorkerCommand(CommandSession session) {
        this.session = session;
    }

    @Override
    public Integer call() throws InterruptedException {
        var settings = new WorkerService.Settings(address(), identityKeys, prefix, idleTime());
        RunOptionValues given = flags.values();
        WorkerService worker = ServiceLoader.load(WorkerService.class)
                .findFirst()
                .orElseThrow(() -> new BadInput("the worker needs the JVM package: unpack concerto-"
                        + VersionInfo.number() + ".tar.gz, and run its bin/concerto with JDK 25"));
        ProgramFile file = program.read(session);
        RunOptionValues options =
                given.with(RunOption.PROJECT_FOLDER, file.projectFolder().toString());
        session.out().stopBuffering(); // Restate does not repeat a recorded print after a crash.
        worker.serve(ServedProgram.load(session, file, options, variables.environment(session)), settings);
        return ExitCode.SUCCESS;
    }

    private InetSocketAddress address() {
        Matcher parts = ADDRESS.matcher(listen);
        if (!parts.matches() || Integer.parseInt(parts.group(2)) > 65_535) {
            throw new WrongUsage(
                    "--listen takes PORT or HOST:PORT, with a port up to 65535 or 0 for any, and not `" + listen + "`");
        }
        String host = parts.group(1) == null ? LOOPBACK : parts.group(1);
        var address = new InetSocketAddress(host, Integer.parseInt(parts.group(2)));
        if (address.isUnresolved()) {
            throw new BadInput("--listen: there is no host `" + host + "`");
        }
        return address;
    }

    private Duration idleTime() {
        if (!suspendAfter.matches("[1-9]\\d{0,5}")) {
            throw new WrongUsage(
                    "--suspend-after takes whole seconds from 1 to 999999, and not `" + suspendAfter + "`");
        }
        return Duration.ofSeconds(Long.parseLong(suspendAfter));
    }
}
