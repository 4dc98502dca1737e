package dev.concerto.options;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The options that have been set for a run.
 *
 * @param byKey the values as text, by the names of their context options, as the polyglot API and journals take them
 */
public record RunOptionValues(Map<String, String> byKey) {
    public static final RunOptionValues NONE = new RunOptionValues(Map.of());

    public RunOptionValues {
        byKey = Map.copyOf(byKey);
    }

    public RunOptionValues with(RunOption option, String value) {
        return withAll(Map.of(option.key(), value));
    }

    public RunOptionValues with(RunOption option, boolean value) {
        return with(option, Boolean.toString(value));
    }

    /** Sets one entry of an option that is a map. */
    public RunOptionValues withEntry(RunOption option, String name, String value) {
        return withAll(Map.of(option.key() + "." + name, value));
    }

    public RunOptionValues with(RunOptionValues overrides) {
        return withAll(overrides.byKey);
    }

    private RunOptionValues withAll(Map<String, String> overrides) {
        Map<String, String> merged = new HashMap<>(byKey);
        merged.putAll(overrides);
        return new RunOptionValues(merged);
    }

    public RunOptionValues only(Predicate<RunOption> wanted) {
        Map<String, String> kept = new HashMap<>();
        for (RunOption option : RunOption.values()) {
            if (wanted.test(option)) {
                if (has(option)) {
                    kept.put(option.key(), text(option));
                }
                entries(option).forEach((name, value) -> kept.put(option.key() + "." + name, value));
            }
        }
        return new RunOptionValues(kept);
    }

    public boolean has(RunOption option) {
        return byKey.containsKey(option.key());
    }

    public boolean isOn(RunOption option) {
        return Boolean.parseBoolean(text(option));
    }

    /** Empty if the option is not set. */
    public String text(RunOption option) {
        return byKey.getOrDefault(option.key(), "");
    }

    /** The entries of an option that is a map. */
    public Map<String, String> entries(RunOption option) {
        String prefix = option.key() + ".";
        Map<String, String> entries = new HashMap<>();
        byKey.forEach((key, value) -> {
            if (key.startsWith(prefix)) {
                entries.put(key.substring(prefix.length()), value);
            }
        });
        return entries;
    }
}
