package dev.concerto.launcher.files;

import dev.concerto.compiler.Compiler;
import dev.concerto.compiler.DiskFolder;
import dev.concerto.compiler.FileNames;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.launcher.session.CommandSession;
import dev.concerto.text.BadInput;
import dev.concerto.text.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Expands file and folder arguments to a list of source files. */
public record SourceSearch(CommandSession session) {
    /** Dependencies and build output. */
    private static final Set<String> SKIPPED = Set.of("node_modules", "target");

    /** With no paths, searches the enclosing project, or the working directory if there is none. */
    public List<String> find(List<String> paths) {
        List<String> found = new ArrayList<>();
        if (paths.isEmpty()) {
            SourceFile manifest = Compiler.findManifest(new DiskFolder(session.resolve("")), "");
            addBelow(manifest == null ? "" : FileNames.folderOf(manifest.name()), found);
        }
        for (String path : paths) {
            if (Files.isDirectory(session.resolve(path))) {
                addBelow(path.isEmpty() || path.equals(".") ? "" : path.endsWith("/") ? path : path + "/", found);
            } else if (isSource(path)) {
                found.add(path);
            } else {
                throw new BadInput(
                        Files.exists(session.resolve(path))
                                ? path + " is not a source file: its name does not end in .conc"
                                : "cannot read " + path + ": no such file or folder");
            }
        }
        if (found.isEmpty()) {
            throw new BadInput(
                    "there is no .conc file in " + (paths.isEmpty() ? "this folder" : String.join(", ", paths)));
        }
        return found.stream().distinct().toList();
    }

    private static boolean isSource(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".conc");
    }

    private void addBelow(String folder, List<String> found) {
        try (Stream<Path> entries = Files.list(session.resolve(folder))) {
            for (Path entry : entries.sorted().toList()) {
                String name = entry.getFileName().toString();
                if (name.startsWith(".")) {
                    continue;
                }
                if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS) && !SKIPPED.contains(name)) {
                    addBelow(folder + name + "/", found);
                } else if (isSource(name) && Files.isRegularFile(entry, LinkOption.NOFOLLOW_LINKS)) {
                    found.add(folder + name);
                }
            }
        } catch (IOException e) {
            throw new BadInput(
                    "cannot read " + (folder.isEmpty() ? "this folder" : folder) + ": " + TextFiles.reason(e));
        }
    }
}
