package dev.concerto.options;

import static dev.concerto.options.OptionExposure.Flag.flag;
import static dev.concerto.options.OptionValueType.SWITCH;
import static dev.concerto.options.OptionValueType.list;
import static dev.concerto.options.OptionValueType.map;
import static dev.concerto.options.OptionValueType.single;

import dev.concerto.options.OptionExposure.Flag;
import dev.concerto.options.OptionExposure.FlagGroup;
import dev.concerto.options.OptionExposure.NoFlag;
import java.util.Optional;

/**
 * Every option of a run. The context options, the command-line flags, the options in a journal's header and a worker's
 * fingerprint are all derived from these rows. {@code --help} lists the flags of a group in this order.
 */
@SuppressWarnings("ImmutableEnumChecker") // The default values are boxes or strings, and the predicates have no state.
public enum RunOption {
    MAX_TOKENS(
            "MaxTokens",
            single("<count>", Long.MAX_VALUE),
            "Refuse model calls once this many tokens have been used.",
            flag(FlagGroup.SPENDING, "--max-tokens N", "Refuse model calls once N tokens are used.")
                    .requiring(text -> text.matches("\\d{1,18}"), "takes a whole number, such as 50000, and not `%s`"),
            InJournal.STORED,
            OnResume.MAY_AMEND,
            InFingerprint.INCLUDED),
    MAX_COST(
            "MaxCost",
            single("<usd>", Double.POSITIVE_INFINITY),
            "Refuse model calls once this many US dollars have been spent.",
            flag(FlagGroup.SPENDING, "--max-cost USD", "Refuse model calls once this much is spent.")
                    .requiring(RunOption::isDecimal, "takes US dollars as a number, such as 0.50, and not `%s`"),
            InJournal.STORED,
            OnResume.MAY_AMEND,
            InFingerprint.INCLUDED),
    TIMEOUT(
            "Timeout",
            single("<seconds>", 0.0),
            "Stop a run after this many seconds; 0 for never.",
            flag(FlagGroup.SPENDING, "--timeout SECONDS", "Stop the run after this long.")
                    .requiring(
                            text -> isDecimal(text) && Double.parseDouble(text) > 0,
                            "takes seconds above 0, such as 90, and not `%s`"),
            InJournal.STORED,
            OnResume.FIXED,
            InFingerprint.INCLUDED),
    METRICS(
            "Metrics",
            SWITCH,
            "Report calls, tokens, cost and time by model after each run.",
            flag(FlagGroup.SPENDING, "--metrics", "Report calls, tokens, cost and time by model."),
            InJournal.STORED,
            OnResume.MAY_OVERRIDE,
            InFingerprint.OMITTED),
    ENABLE_TOOLS(
            "EnableTools",
            list("<tool>,<tool>,..."),
            "Tools to turn on, such as ShellTool.",
            flag(FlagGroup.TOOLS, "--enable-tool TOOL", "Turn on a tool that is off by default: ShellTool."),
            InJournal.STORED,
            OnResume.FIXED,
            InFingerprint.INCLUDED),
    DISABLE_TOOLS(
            "DisableTools",
            list("<tool>,<tool>,..."),
            "Tools, or single Tool.method, to turn off.",
            flag(FlagGroup.TOOLS, "--disable-tool TOOL[.METHOD]", "Turn off a tool, or one of its methods."),
            InJournal.STORED,
            OnResume.FIXED,
            InFingerprint.INCLUDED),
    ALLOW_HOSTS(
            "AllowHosts",
            list("<host[:port]>,..."),
            "Hosts that HttpTool may reach although they are not public.",
            flag(
                    FlagGroup.TOOLS,
                    "--allow-host HOST[:PORT]",
                    "Let HttpTool reach this host although it is loopback or private."),
            InJournal.STORED,
            OnResume.FIXED,
            InFingerprint.OMITTED),
    PROJECT_FOLDER(
            "ProjectFolder",
            single("<path>", ""),
            "The folder that FileTool stays inside; the working directory by default.",
            NoFlag.PUBLIC,
            InJournal.STORED,
            OnResume.FIXED,
            InFingerprint.OMITTED),
    ENTRY(
            "Entry",
            single("<name>", ""),
            "The function or pipeline to run in place of main.",
            flag(FlagGroup.NONE, "--entry NAME", "Run this function or pipeline instead of main.")
                    .requiring(text -> !text.isBlank(), "needs the name of a function or pipeline"),
            InJournal.STORED,
            OnResume.FIXED,
            InFingerprint.OMITTED),
    INPUT(
            "Input",
            single("<json>", ""),
            "The entry point's one argument, as JSON.",
            flag(
                    FlagGroup.NONE,
                    "--input JSON|@FILE|-",
                    "The entry point's argument: JSON text, a file that holds it, or - for standard input."),
            InJournal.STORED,
            OnResume.FIXED,
            InFingerprint.OMITTED),
    REQUIRE_ENTRY(
            "RequireEntry",
            SWITCH,
            "Refuse a source that has only declarations.",
            NoFlag.PUBLIC,
            InJournal.STORED,
            OnResume.FIXED,
            InFingerprint.OMITTED),
    FAIL_ON_ERR(
            "FailOnErr",
            SWITCH,
            "Throw when the entry point returns an Err.",
            NoFlag.PUBLIC,
            InJournal.STORED,
            OnResume.FIXED,
            InFingerprint.OMITTED),
    PERSIST(
            "Persist",
            map("<path>"),
            "Keep a hashmap in this file; without one, in memory only.",
            flag(
                            FlagGroup.STORES,
                            "--persist HASHMAP=FILE",
                            "Keep a hashmap in this file, or with an empty FILE in memory only.")
                    .requiring(text -> text.indexOf('=') > 0, "takes HASHMAP=FILE, not `%s`"),
            InJournal.STORED,
            OnResume.FIXED,
            InFingerprint.INCLUDED),
    OFFLINE(
            "Offline",
            SWITCH,
            "Answer every model call with the offline model.",
            flag(FlagGroup.NONE, "--offline", "Answer every model call with the offline model."),
            InJournal.STORED,
            OnResume.FIXED,
            InFingerprint.OMITTED),
    OFFLINE_FALLBACK(
            "OfflineFallback",
            SWITCH,
            "Use the offline model, with a warning, for a connection whose key is unset.",
            NoFlag.PUBLIC,
            InJournal.STORED,
            OnResume.FIXED,
            InFingerprint.OMITTED),
    QUIET(
            "Quiet",
            SWITCH,
            "Do not print emits and the compiler's warnings.",
            flag(FlagGroup.NONE, "--quiet", "Do not print emits and the compiler's warnings."),
            InJournal.STORED,
            OnResume.FIXED,
            InFingerprint.INCLUDED),
    DEBUG(
            "Debug",
            SWITCH,
            "Write debug logs and each effect to standard error.",
            flag(FlagGroup.NONE, "--debug", "Trace model calls and other waits, and show debug logs."),
            InJournal.STORED,
            OnResume.FIXED,
            InFingerprint.OMITTED),
    JSON(
            "Json",
            SWITCH,
            "Write prints and emits as JSON lines, and read the answers to awaited emits from standard input.",
            flag(FlagGroup.NONE, "--json", "Write JSON lines, and read answers to awaited emits from standard input."),
            InJournal.STORED,
            OnResume.FIXED,
            InFingerprint.OMITTED),
    INTERACTIVE(
            "Interactive",
            SWITCH,
            "Ask awaited emits on the terminal, and show a status line during long waits.",
            NoFlag.PUBLIC,
            InJournal.OMITTED,
            OnResume.FIXED,
            InFingerprint.OMITTED),
    COLOR(
            "Color",
            SWITCH,
            "Color the compiler's diagnostics for a terminal.",
            NoFlag.PUBLIC,
            InJournal.OMITTED,
            OnResume.FIXED,
            InFingerprint.OMITTED),
    LIST_TESTS(
            "ListTests",
            SWITCH,
            "Run nothing, and give the program's tests as a JSON array.",
            NoFlag.PUBLIC,
            InJournal.OMITTED,
            OnResume.FIXED,
            InFingerprint.OMITTED),
    TEST(
            "Test",
            single("<index>", -1),
            "Run the test with this index in place of main.",
            NoFlag.PUBLIC,
            InJournal.OMITTED,
            OnResume.FIXED,
            InFingerprint.OMITTED),
    SOURCES(
            "Sources",
            single("<json>", "{}"),
            "The texts of the files that IR was compiled from, by name, in place of those on the disk.",
            NoFlag.INTERNAL,
            InJournal.OMITTED,
            OnResume.FIXED,
            InFingerprint.OMITTED);

    /** Whether a journal's header records the option, so that a resume or a replay runs with the same value. */
    public enum InJournal {
        STORED,
        /** Each process sets the option for itself. */
        OMITTED
    }

    /** Whether {@code concerto resume} takes the option's flag, and how long the new value holds. */
    public enum OnResume {
        FIXED,
        /** The new value is recorded, and holds for later resumes and replays too. */
        MAY_AMEND,
        /** The new value holds for this process only, so it must not change which effects the run has. */
        MAY_OVERRIDE
    }

    /** Whether a worker refuses to continue a run that began with another value. */
    public enum InFingerprint {
        /** The option changes what a program does with the same replies. It must have a flag. */
        INCLUDED,
        OMITTED
    }

    private final String key;
    private final OptionValueType type;
    private final String help;
    private final OptionExposure exposure;
    private final InJournal inJournal;
    private final OnResume onResume;
    private final InFingerprint inFingerprint;

    RunOption(
            String name,
            OptionValueType type,
            String help,
            OptionExposure exposure,
            InJournal inJournal,
            OnResume onResume,
            InFingerprint inFingerprint) {
        this.key = "concerto." + name;
        this.type = type;
        this.help = help;
        this.exposure = exposure;
        this.inJournal = inJournal;
        this.onResume = onResume;
        this.inFingerprint = inFingerprint;
    }

    private static boolean isDecimal(String text) {
        return text.matches("\\d{1,12}(\\.\\d+)?|\\.\\d+");
    }

    /** The name of the context option, such as {@code concerto.MaxCost}. */
    public String key() {
        return key;
    }

    public OptionValueType type() {
        return type;
    }

    /** The help of the context option. A flag has its own. */
    public String help() {
        return help;
    }

    public Optional<Flag> commandLineFlag() {
        return exposure instanceof Flag flag ? Optional.of(flag) : Optional.empty();
    }

    public boolean isInternal() {
        return exposure == NoFlag.INTERNAL;
    }

    public InJournal inJournal() {
        return inJournal;
    }

    public OnResume onResume() {
        return onResume;
    }

    public InFingerprint inFingerprint() {
        return inFingerprint;
    }
}
