package dev.concerto;

import com.oracle.truffle.api.Option;
import dev.concerto.host.ModelMode;
import dev.concerto.runtime.RunOptions;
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

    private ConcertoOptions() {}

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
                values.get(FAIL_ON_ERR));
    }
}
