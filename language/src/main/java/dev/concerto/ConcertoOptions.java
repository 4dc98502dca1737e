package dev.concerto;

import static java.util.Objects.requireNonNull;

import dev.concerto.host.Budget;
import dev.concerto.host.ModelMode;
import dev.concerto.host.ToolPermissions;
import dev.concerto.loading.LoadOptions;
import dev.concerto.options.OptionValueType.Shape;
import dev.concerto.options.RunOption;
import dev.concerto.runtime.io.RunSettings;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graalvm.options.OptionCategory;
import org.graalvm.options.OptionDescriptor;
import org.graalvm.options.OptionDescriptors;
import org.graalvm.options.OptionKey;
import org.graalvm.options.OptionMap;
import org.graalvm.options.OptionStability;
import org.graalvm.options.OptionValues;

/** Offers each {@link RunOption} as a context option, and reads one context's values. */
record ConcertoOptions(OptionValues values) {
    /** Truffle compares keys by identity, so each is made once. */
    private static final Map<RunOption, OptionKey<?>> KEYS = Stream.of(RunOption.values())
            .collect(Collectors.toUnmodifiableMap(option -> option, ConcertoOptions::newKey));

    private static OptionKey<?> newKey(RunOption option) {
        return option.type().shape() == Shape.MAP
                ? OptionKey.mapOf(String.class)
                : new OptionKey<>(option.type().defaultValue());
    }

    static OptionDescriptors descriptors() {
        return OptionDescriptors.create(Stream.of(RunOption.values())
                .sorted(Comparator.comparing(RunOption::key))
                .map(option -> OptionDescriptor.newBuilder(keyOf(option), option.key())
                        .help(option.help())
                        .usageSyntax(option.type().syntax())
                        .category(option.isInternal() ? OptionCategory.INTERNAL : OptionCategory.USER)
                        .stability(option.isInternal() ? OptionStability.EXPERIMENTAL : OptionStability.STABLE)
                        .build())
                .toList());
    }

    private static OptionKey<?> keyOf(RunOption option) {
        return requireNonNull(KEYS.get(option));
    }

    RunSettings forRunning() {
        ModelMode mode = isOn(RunOption.OFFLINE)
                ? ModelMode.OFFLINE
                : isOn(RunOption.OFFLINE_FALLBACK) ? ModelMode.AUTO : ModelMode.LIVE;
        RunSettings.Audience audience = isOn(RunOption.JSON)
                ? RunSettings.Audience.JSON
                : isOn(RunOption.INTERACTIVE) ? RunSettings.Audience.TERMINAL : RunSettings.Audience.NOBODY;
        return new RunSettings(
                mode,
                audience,
                isOn(RunOption.QUIET),
                isOn(RunOption.DEBUG),
                isOn(RunOption.METRICS),
                text(RunOption.ENTRY),
                text(RunOption.INPUT),
                isOn(RunOption.FAIL_ON_ERR),
                new ToolPermissions(
                        names(RunOption.ENABLE_TOOLS),
                        names(RunOption.DISABLE_TOOLS),
                        text(RunOption.PROJECT_FOLDER),
                        names(RunOption.ALLOW_HOSTS)),
                new Budget(get(RunOption.MAX_TOKENS, Long.class), get(RunOption.MAX_COST, Double.class)),
                (long) Math.ceil(get(RunOption.TIMEOUT, Double.class) * 1000),
                entries(RunOption.PERSIST));
    }

    LoadOptions forLoading() {
        return new LoadOptions(
                isOn(RunOption.REQUIRE_ENTRY),
                isOn(RunOption.LIST_TESTS),
                get(RunOption.TEST, Integer.class),
                isOn(RunOption.COLOR),
                text(RunOption.SOURCES));
    }

    private <T> T get(RunOption option, Class<T> type) {
        return type.cast(values.get(keyOf(option)));
    }

    private boolean isOn(RunOption option) {
        return get(option, Boolean.class);
    }

    private String text(RunOption option) {
        return get(option, String.class);
    }

    private Set<String> names(RunOption option) {
        return Stream.of(text(option).split(","))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toUnmodifiableSet());
    }

    private Map<String, String> entries(RunOption option) {
        OptionMap<?> map = get(option, OptionMap.class);
        return map.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, entry -> (String) entry.getValue()));
    }
}
