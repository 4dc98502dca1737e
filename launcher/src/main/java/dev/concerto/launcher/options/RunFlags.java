package dev.concerto.launcher.options;

import static java.util.Objects.requireNonNull;

import dev.concerto.launcher.session.WrongUsage;
import dev.concerto.options.OptionExposure.Flag;
import dev.concerto.options.OptionExposure.FlagGroup;
import dev.concerto.options.OptionValueType.Shape;
import dev.concerto.options.RunOption;
import dev.concerto.options.RunOptionValues;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Builds one command's picocli options from {@link RunOption}, and reads them after parsing. A command keeps each
 * result of {@code mixin} in a {@code @Mixin} field, whose position decides where {@code --help} lists those flags.
 */
public final class RunFlags {
    private final Map<RunOption, String> ownHelp;
    private final Map<RunOption, OptionSpec> specs = new EnumMap<>(RunOption.class);

    public RunFlags() {
        this(Map.of());
    }

    /** {@code ownHelp} replaces the help of flags that mean something more specific in this command. */
    public RunFlags(Map<RunOption, String> ownHelp) {
        this.ownHelp = ownHelp;
    }

    public CommandSpec mixin(RunOption... options) {
        CommandSpec mixin = CommandSpec.create();
        for (RunOption option : options) {
            OptionSpec spec = specOf(option);
            specs.put(option, spec);
            mixin.addOption(spec);
        }
        return mixin;
    }

    public CommandSpec mixin(FlagGroup... groups) {
        return mixinOfAll(option -> List.of(groups).contains(flagOf(option).group()));
    }

    public CommandSpec mixin(RunOption.OnResume onResume) {
        return mixinOfAll(option -> option.onResume() == onResume);
    }

    private CommandSpec mixinOfAll(Predicate<RunOption> wanted) {
        return mixin(Stream.of(RunOption.values())
                .filter(option -> option.commandLineFlag().isPresent() && wanted.test(option))
                .toArray(RunOption[]::new));
    }

    private static Flag flagOf(RunOption option) {
        return option.commandLineFlag().orElseThrow();
    }

    private OptionSpec specOf(RunOption option) {
        Flag flag = flagOf(option);
        OptionSpec.Builder spec =
                OptionSpec.builder(flag.name()).description(ownHelp.getOrDefault(option, flag.help()));
        return switch (option.type().shape()) {
            case SWITCH -> spec.type(boolean.class).initialValue(false).build();
            case SINGLE -> spec.type(String.class).paramLabel(flag.label()).build();
            case LIST, MAP ->
                spec.type(List.class)
                        .auxiliaryTypes(String.class)
                        .paramLabel(flag.label())
                        .build();
        };
    }

    public boolean isOn(RunOption option) {
        return !arguments(option).isEmpty();
    }

    /** The options whose flags were given. Throws {@link WrongUsage} for an invalid value. */
    public RunOptionValues given() {
        RunOptionValues values = RunOptionValues.NONE;
        for (RunOption option : specs.keySet()) {
            List<String> arguments = arguments(option);
            for (String argument : arguments) {
                flagOf(option).errorFor(argument).ifPresent(message -> {
                    throw new WrongUsage(message);
                });
            }
            if (option.type().shape() == Shape.MAP) {
                for (String entry : arguments) {
                    String[] parts = entry.split("=", 2);
                    values = values.withEntry(option, parts[0], parts[1]);
                }
            } else if (!arguments.isEmpty()) {
                values = values.with(option, String.join(",", arguments));
            }
        }
        return values;
    }

    /** As {@link #given}, plus the switches that are off and the lists that are empty, which a journal spells out. */
    public RunOptionValues values() {
        RunOptionValues defaults = RunOptionValues.NONE;
        for (RunOption option : specs.keySet()) {
            Shape shape = option.type().shape();
            if (shape == Shape.SWITCH || shape == Shape.LIST) {
                defaults = defaults.with(option, option.type().defaultValue().toString());
            }
        }
        return defaults.with(given());
    }

    /** The value of each occurrence of the flag. A switch that is on has the one value {@code true}. */
    private List<String> arguments(RunOption option) {
        Object parsed = requireNonNull(specs.get(option)).getValue();
        return switch (parsed) {
            case null -> List.of();
            case Boolean isOn -> isOn ? List.of("true") : List.of();
            case List<?> repeated -> repeated.stream().map(String::valueOf).toList();
            default -> List.of(parsed.toString());
        };
    }
}
