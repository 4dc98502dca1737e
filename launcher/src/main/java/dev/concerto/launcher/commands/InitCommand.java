package dev.concerto.launcher.commands;

import dev.concerto.compiler.manifest.Manifest;
import dev.concerto.launcher.session.CommandSession;
import dev.concerto.launcher.session.ExitCode;
import dev.concerto.launcher.session.WrongUsage;
import dev.concerto.text.BadInput;
import dev.concerto.text.TextFiles;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code concerto init}. */
@Command(name = "init", description = "Start a project, with a small program and its test.")
final class InitCommand implements Callable<Integer> {
    private final CommandSession session;

    @Parameters(paramLabel = "NAME", description = "The project's folder, or . for the current one.")
    String name = "";

    @Option(
            names = {"-p", "--provider"},
            paramLabel = "PROVIDER",
            description = "openai (the default), anthropic or ollama.")
    String provider = "openai";

    InitCommand(CommandSession session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        ProjectTemplate starter = ProjectTemplate.of(provider);
        if (name.isBlank()) {
            throw new WrongUsage("the project needs a name, or . for the current folder");
        }
        Path folder = session.resolve(name).normalize();
        if (Files.exists(folder.resolve(Manifest.FILE_NAME), LinkOption.NOFOLLOW_LINKS)) {
            throw new BadInput("a project already exists here: " + shown(Manifest.FILE_NAME) + " is in the way");
        }
        String project = Objects.toString(folder.getFileName(), "project");
        // The manifest is written last, so that init can be run again after a failure.
        String files = create(folder, ProjectTemplate.ENTRY, starter.program())
                + create(folder, ".gitignore", ProjectTemplate.IGNORED)
                + create(folder, Manifest.FILE_NAME, starter.manifest(project));
        boolean isHere = folder.equals(session.resolve("").normalize());
        session.print("Created the project " + project + ":\n" + files + "\nTry it; no key is needed:\n"
                + (isHere ? "" : "  cd " + forShell(name) + "\n")
                + "  concerto test\n  concerto run --offline\n\nThen, to ask a real model:\n  " + starter.preparation()
                + "\n  concerto run\n");
        return ExitCode.SUCCESS;
    }

    /** Creates the file unless it exists, and returns its line for the summary. */
    private String create(Path folder, String path, String text) {
        Path file = folder.resolve(path);
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            return "  " + path + " (was there already, and is unchanged)\n";
        }
        try {
            Files.createDirectories(file.getParent());
            Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            String reason = e instanceof FileAlreadyExistsException ? "a file is in the way" : TextFiles.reason(e);
            throw new BadInput("cannot write " + shown(path) + ": " + reason);
        }
        return "  " + path + "\n";
    }

    private String shown(String path) {
        return Path.of(name, path).normalize().toString();
    }

    private static String forShell(String word) {
        return word.matches("[\\w./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
