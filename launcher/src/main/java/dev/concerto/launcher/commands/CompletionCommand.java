package dev.concerto.launcher.commands;

import static java.util.Objects.requireNonNull;

import dev.concerto.launcher.session.CommandSession;
import dev.concerto.launcher.session.WrongUsage;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code concerto completion}. */
@Command(name = "completion", description = "Print a script that lets a shell complete commands and options.")
final class CompletionCommand implements Runnable {
    private final CommandSession session;

    @Spec
    @Nullable
    CommandSpec self;

    @Parameters(paramLabel = "SHELL", arity = "0..1", description = "bash (the default), zsh or fish.")
    String shell = "bash";

    CompletionCommand(CommandSession session) {
        this.session = session;
    }

    @Override
    public void run() {
        CommandSpec top = requireNonNull(self).root();
        session.print(
                switch (shell) {
                    case "bash", "zsh" -> AutoComplete.bash(top.name(), top.commandLine());
                    case "fish" -> FishCompletion.of(top);
                    default -> throw new WrongUsage("unknown shell `" + shell + "`; choose bash, zsh or fish");
                });
    }
}
