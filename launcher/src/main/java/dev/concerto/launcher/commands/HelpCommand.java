package dev.concerto.launcher.commands;

import static java.util.Objects.requireNonNull;

import dev.concerto.launcher.session.WrongUsage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code concerto help}. Picocli's built-in one conflicts with the {@code --help} that every command inherits. */
@Command(name = "help", description = "Show the help of a command.")
final class HelpCommand implements Runnable {
    @Spec
    @Nullable
    CommandSpec self;

    @Parameters(paramLabel = "COMMAND", arity = "0..1", description = "The command to explain.")
    @Nullable
    String name;

    @Override
    public void run() {
        CommandLine top = requireNonNull(self).parent().commandLine();
        CommandLine command = name == null ? top : top.getSubcommands().get(name);
        if (command == null) {
            throw new WrongUsage(ConcertoCommand.unknown(requireNonNull(name), top.getCommandSpec()));
        }
        command.usage(top.getOut());
    }
}
