package dev.concerto.options;

import java.util.Optional;
import java.util.function.Predicate;

/** Who can set an option: users of the command, embedders, or only Concerto itself. */
public sealed interface OptionExposure {
    /** An option that the command line does not offer. */
    enum NoFlag implements OptionExposure {
        /** A stable context option, for embedders. */
        PUBLIC,
        /** An experimental context option, which only the launcher sets. */
        INTERNAL
    }

    /** A command takes a whole group, so a new flag reaches every command that has its group. */
    enum FlagGroup {
        /** In no group: each command that takes the flag names it. */
        NONE,
        /** Limits on tokens, money and time, and the report of what was spent. */
        SPENDING,
        TOOLS,
        STORES
    }

    /**
     * A stable context option that also has a command-line flag.
     *
     * @param label the placeholder for the value in {@code --help}; empty for a switch
     * @param complaint what follows the flag's name in the message for an invalid value, with {@code %s} for the value
     */
    record Flag(FlagGroup group, String name, String label, String help, Predicate<String> isValid, String complaint)
            implements OptionExposure {
        /** {@code usage} is the flag's name and, after a space, its label if it has one. */
        static Flag flag(FlagGroup group, String usage, String help) {
            String[] words = usage.split(" ", 2);
            return new Flag(group, words[0], words.length > 1 ? words[1] : "", help, _ -> true, "");
        }

        Flag requiring(Predicate<String> rule, String otherwise) {
            return new Flag(group, name, label, help, rule, otherwise);
        }

        /** The error message for a value that the flag does not accept. */
        public Optional<String> errorFor(String value) {
            return isValid.test(value) ? Optional.empty() : Optional.of(name + " " + complaint.formatted(value));
        }
    }
}
