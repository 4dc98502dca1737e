package dev.concerto.launcher.commands;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Generates the completion script for fish; picocli generates only those for bash and zsh. */
final class FishCompletion {
    private final StringBuilder script = new StringBuilder();
    private final String program;

    private FishCompletion(String program) {
        this.program = program;
    }

    static String of(CommandSpec top) {
        FishCompletion completion = new FishCompletion(top.name());
        String atTop = "__fish_use_subcommand";
        completion.addOptions(atTop, top);
        top.subcommands().forEach((name, line) -> {
            CommandSpec command = line.getCommandSpec();
            completion.add(atTop, " -f -a " + name, command.usageMessage().description());
            completion.addOptions("__fish_seen_subcommand_from " + name, command);
        });
        return completion.script.toString();
    }

    private void addOptions(String condition, CommandSpec command) {
        for (OptionSpec option : command.options()) {
            StringBuilder words = new StringBuilder();
            for (String name : option.names()) {
                words.append(name.startsWith("--") ? " -l " + name.substring(2) : " -s " + name.substring(1));
            }
            add(condition, words + (option.arity().min() > 0 ? " -r" : ""), option.description());
        }
    }

    private void add(String condition, String words, String[] description) {
        String text = String.join(" ", description).replace("\\", "\\\\").replace("'", "\\'");
        script.append("complete -c %s -n '%s'%s -d '%s'\n".formatted(program, condition, words, text));
    }
}
