package dev.concerto;

import com.oracle.truffle.api.Option;
import dev.concerto.host.ModelMode;
import dev.concerto.host.ToolPermissions;
import dev.concerto.runtime.RunOptions;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graalvm.options.OptionCategory;
import org.graalvm.options.OptionKey;
import org.graalvm.options.OptionStability;
import org.graalvm.options.OptionValues;

/** The context options, named {@code concerto.Offline} and so on. */
@Option.Group(ConcertoLanguage.ID)
final class ConcertoOptions {
    @Option(
            name = "Offline",
            help = "Answer every model call with the offline model.",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    static final OptionKey<Boolean> OFFLINE = new OptionKey<>(false);

    @Option(
            name = "OfflineFallback",
            help = "Use the offline model, with a warning, for a connection whose key is unset.",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    static final OptionKey<Boolean> OFFLINE_FALLBACK = new OptionKey<>(false);

    @Option(
            name = "Quiet",
            help = "Do not print emits and the compiler's warnings.",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    static final OptionKey<Boolean> QUIET = new OptionKey<>(false);

    @Option(
            name = "Debug",
            help = "Write debug logs and each effect to standard error.",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    static final OptionKey<Boolean> DEBUG = new OptionKey<>(false);

    @Option(
            name = "Entry",
            help = "The function or pipeline to run in place of main.",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE,
            usageSyntax = "<name>")
    static final OptionKey<String> ENTRY = new OptionKey<>("");

    @Option(
            name = "Input",
            help = "The entry point's one argument, as JSON.",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE,
            usageSyntax = "<json>")
    static final OptionKey<String> INPUT = new OptionKey<>("");

    @Option(
            name = "FailOnErr",
            help = "Throw when the entry point returns an Err.",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    static final OptionKey<Boolean> FAIL_ON_ERR = new OptionKey<>(false);

    @Option(
            name = "Color",
            help = "Color the compiler's diagnostics for a terminal.",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    static final OptionKey<Boolean> COLOR = new OptionKey<>(false);

    @Option(
            name = "ListTests",
            help = "Run nothing, and give the program's tests as a JSON array.",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    static final OptionKey<Boolean> LIST_TESTS = new OptionKey<>(false);

    @Option(
            name = "Test",
            help = "Run the test with this index in place of main.",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE,
            usageSyntax = "<index>")
    static final OptionKey<Integer> TEST = new OptionKey<>(-1);

    @Option(
            name = "EnableTools",
            help = "Tools to turn on, such as ShellTool.",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE,
            usageSyntax = "<tool>,<tool>,...")
    static final OptionKey<String> ENABLE_TOOLS = new OptionKey<>("");

    @Option(
            name = "DisableTools",
            help = "Tools, or single Tool.method, to turn off.",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE,
            usageSyntax = "<tool>,<tool>,...")
    static final OptionKey<String> DISABLE_TOOLS = new OptionKey<>("");

    @Option(
            name = "AllowHosts",
            help = "Hosts that HttpTool may reach although they are not public.",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE,
            usageSyntax = "<host[:port]>,...")
    static final OptionKey<String> ALLOW_HOSTS = new OptionKey<>("");

    @Option(
            name = "ProjectFolder",
            help = "The folder that FileTool stays inside; the working directory by default.",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE,
            usageSyntax = "<path>")
    static final OptionKey<String> PROJECT_FOLDER = new OptionKey<>("");

    private ConcertoOptions() {}

    private static Set<String> names(String list) {
        return Stream.of(list.split(","))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toUnmodifiableSet());
    }

    static RunOptions read(OptionValues values) {
        ModelMode mode = values.get(OFFLINE)
                ? ModelMode.OFFLINE
                : values.get(OFFLINE_FALLBACK) ? ModelMode.AUTO : ModelMode.LIVE;
        return new RunOptions(
                mode,
                values.get(QUIET),
                values.get(DEBUG),
                values.get(ENTRY),
                values.get(INPUT),
                values.get(FAIL_ON_ERR),
                new ToolPermissions(
                        names(values.get(ENABLE_TOOLS)),
                        names(values.get(DISABLE_TOOLS)),
                        values.get(PROJECT_FOLDER),
                        names(values.get(ALLOW_HOSTS))));
    }
}
