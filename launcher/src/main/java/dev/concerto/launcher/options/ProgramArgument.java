package dev.concerto.launcher.options;

import dev.concerto.compiler.Compiler;
import dev.concerto.compiler.DiskFolder;
import dev.concerto.compiler.FileNames;
import dev.concerto.compiler.manifest.Manifest;
import dev.concerto.compiler.syntax.Diagnostic;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.launcher.files.ProgramFile;
import dev.concerto.launcher.report.CompileErrors;
import dev.concerto.launcher.session.CommandSession;
import dev.concerto.launcher.session.WrongUsage;
import dev.concerto.text.BadInput;
import dev.concerto.text.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** The FILE argument: a program, a project folder, or by default the project that contains the working directory. */
public final class ProgramArgument {
    private static final String USUAL_ENTRY = "src/main.conc";

    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "The program's file, or a project's folder. Without it, the project that you are in.")
    @Nullable
    public String given;

    public ProgramFile read(CommandSession session) {
        return ProgramFile.read(session, fileName(session));
    }

    private String fileName(CommandSession session) {
        if (given == null) {
            SourceFile manifest = Compiler.findManifest(new DiskFolder(session.resolve("")), "");
            if (manifest == null && !Files.exists(session.resolve(USUAL_ENTRY))) {
                throw new WrongUsage("there is no " + Manifest.FILE_NAME
                        + " in this folder or above it; name a FILE, or start a project with `concerto init`");
            }
            return manifest == null ? USUAL_ENTRY : entryOf(manifest, session);
        }
        if (given.isEmpty()) {
            throw new WrongUsage("the name of the program is empty");
        }
        Path path = session.resolve(given);
        if (Files.isDirectory(path)) {
            String folder = given.equals(".") ? "" : given.endsWith("/") ? given : given + "/";
            SourceFile manifest = new DiskFolder(path).read(Manifest.FILE_NAME, folder + Manifest.FILE_NAME);
            if (manifest == null) {
                throw new BadInput("cannot read " + given + ": it is a folder, and has no " + Manifest.FILE_NAME);
            }
            return entryOf(manifest, session);
        }
        return path.endsWith(Manifest.FILE_NAME)
                ? entryOf(new SourceFile(given, TextFiles.read(path, given, SourceFile.MAX_MIB)), session)
                : given;
    }

    /** The manifest's warnings are left to the compiler, which reads it again. */
    private static String entryOf(SourceFile file, CommandSession session) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        Manifest manifest = Manifest.read(file, diagnostics);
        if (manifest == null) {
            diagnostics.sort(
                    Comparator.comparingInt(diagnostic -> diagnostic.range().start()));
            throw new CompileErrors(diagnostics);
        }
        String entry = manifest.entry().replace('\\', '/');
        String name = entry.startsWith("/") ? entry : FileNames.folderOf(file.name()) + entry;
        if (!Files.exists(session.resolve(name))) {
            throw new BadInput(file.name() + ": the project's entry, " + name + ", does not exist");
        }
        return name;
    }
}
