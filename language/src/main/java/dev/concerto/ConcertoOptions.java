package dev.concerto;

import com.oracle.truffle.api.Option;
import dev.concerto.host.Budget;
import dev.concerto.host.ModelMode;
import dev.concerto.host.ToolPermissions;
import dev.concerto.runtime.io.RunOptions;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graalvm.options.OptionCategory;
import org.graalvm.options.OptionKey;
import org.graalvm.options.OptionMap;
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
            name = "RequireEntry",
            help = "Refuse a source that has only declarations.",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    static final OptionKey<Boolean> REQUIRE_ENTRY = new OptionKey<>(false);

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

    @Option(
            name = "Json",
            help = "Write prints and emits as JSON lines, and read the answers to awaited emits from standard input.",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    static final OptionKey<Boolean> JSON = new OptionKey<>(false);

    @Option(
            name = "Interactive",
            help = "Ask awaited emits on the terminal, and show a status line during long waits.",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    static final OptionKey<Boolean> INTERACTIVE = new OptionKey<>(false);

    @Option(
            name = "Metrics",
            help = "Report calls, tokens, cost and time by model after each run.",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    static final OptionKey<Boolean> METRICS = new OptionKey<>(false);

    @Option(
            name = "MaxTokens",
            help = "Refuse model calls once this many tokens have been used.",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE,
            usageSyntax = "<count>")
    static final OptionKey<Long> MAX_TOKENS = new OptionKey<>(Budget.UNLIMITED.maxTokens());

    @Option(
            name = "MaxCost",
            help = "Refuse model calls once this many US dollars have been spent.",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE,
            usageSyntax = "<usd>")
    static final OptionKey<Double> MAX_COST = new OptionKey<>(Budget.UNLIMITED.maxCost());

    @Option(
            name = "Timeout",
            help = "Stop a run after this many seconds; 0 for never.",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE,
            usageSyntax = "<seconds>")
    static final OptionKey<Double> TIMEOUT = new OptionKey<>(0.0);

    @Option(
            name = "Sources",
            help = "The texts of the files that IR was compiled from, by name, in place of those on the disk.",
            category = OptionCategory.INTERNAL,
            usageSyntax = "<json>")
    static final OptionKey<String> SOURCES = new OptionKey<>("{}");

    @Option(
            name = "Persist",
            help = "Keep a hashmap in this file; without one, in memory only.",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE,
            usageSyntax = "<path>")
    static final OptionKey<OptionMap<String>> PERSIST = OptionKey.mapOf(String.class);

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
        RunOptions.Audience audience = values.get(JSON)
                ? RunOptions.Audience.JSON
                : values.get(INTERACTIVE) ? RunOptions.Audience.TERMINAL : RunOptions.Audience.NOBODY;
        return new RunOptions(
                mode,
                audience,
                values.get(QUIET),
                values.get(DEBUG),
                values.get(METRICS),
                values.get(ENTRY),
                values.get(INPUT),
                values.get(FAIL_ON_ERR),
                new ToolPermissions(
                        names(values.get(ENABLE_TOOLS)),
                        names(values.get(DISABLE_TOOLS)),
                        values.get(PROJECT_FOLDER),
                        names(values.get(ALLOW_HOSTS))),
                new Budget(values.get(MAX_TOKENS), values.get(MAX_COST)),
                (long) Math.ceil(values.get(TIMEOUT) * 1000),
                values.get(PERSIST).entrySet().stream()
                        .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue)));
    }
}
