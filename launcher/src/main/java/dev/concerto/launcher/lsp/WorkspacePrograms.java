package dev.concerto.launcher.lsp;

import dev.concerto.compiler.Compiler;
import dev.concerto.compiler.manifest.Manifest;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.text.BadInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds and caches the programs that a file belongs to. A module cannot be checked alone, since its root file decides
 * what {@code crate} refers to.
 */
final class WorkspacePrograms {
    private static final Pattern DECLARES_FILE_MODULE = Pattern.compile("\\bmod\\s+\\w+\\s*;");

    /** How many parent folders are searched for a root file when there is no manifest. */
    private static final int MOST_LEVELS = 4;

    private final DocumentStore documents;
    private final Map<String, AnalyzedProgram> checked = new HashMap<>();
    private final Map<String, String> roots = new HashMap<>();

    WorkspacePrograms(DocumentStore documents) {
        this.documents = documents;
    }

    DocumentStore documents() {
        return documents;
    }

    void forgetRoots() {
        roots.clear();
        checked.clear();
    }

    private AnalyzedProgram rootedAt(String root) {
        // Drop a stale analysis first, or each garbage collection during the check would copy it too.
        checked.computeIfPresent(root, (_, known) -> known.isCurrent(documents) ? known : null);
        return checked.computeIfAbsent(root, _ -> AnalyzedProgram.of(root, documents::read));
    }

    /** The program that provides a file's diagnostics and navigation. */
    AnalyzedProgram of(String name) {
        AnalyzedProgram known =
                rootedAt(roots.computeIfAbsent(name, _ -> allOf(name).getFirst().root()));
        if (!known.root().equals(name)) {
            return known.includes(name) ? known : allOf(name).getFirst();
        }
        // An edit that is not saved yet may have made the file a module.
        return documents.openNames().stream()
                .filter(other -> !other.equals(name) && mayBeRoot(other))
                .map(this::rootedAt)
                .filter(other -> other.includes(name) && !known.includes(other.root()))
                .findFirst()
                .orElse(known);
    }

    /** Every program that includes the file, starting with the manifest's entry. */
    List<AnalyzedProgram> allOf(String name) {
        List<AnalyzedProgram> having = candidatesFor(name).stream()
                .map(this::rootedAt)
                .filter(program -> program.includes(name))
                .toList();
        List<AnalyzedProgram> outermost = having.stream()
                .filter(program -> having.stream()
                        .noneMatch(other -> other.includes(program.root()) && !program.includes(other.root())))
                .toList();
        return outermost.isEmpty() ? List.of(rootedAt(name)) : outermost;
    }

    /** Checks the program again with some of its files replaced. The result is not cached. */
    AnalyzedProgram with(AnalyzedProgram program, Map<String, SourceFile> changed) {
        return AnalyzedProgram.of(
                program.root(), name -> changed.containsKey(name) ? changed.get(name) : documents.read(name));
    }

    private Set<String> candidatesFor(String name) {
        Set<String> found = new LinkedHashSet<>();
        EditorFolder folder = EditorFolder.around(name, this::readable);
        SourceFile manifest = folder == null ? null : Compiler.findManifest(folder, "");
        EditorFolder top = manifest == null ? null : EditorFolder.around(manifest.name(), this::readable);
        Manifest read = manifest == null ? null : Manifest.read(manifest, new ArrayList<>());
        if (top != null && read != null && read.entry().indexOf('\0') < 0) {
            found.add(DocumentStore.nameOf(top.path().resolve(read.entry().replace('\\', '/'))));
        }
        for (int level = 0;
                folder != null
                        && (top == null ? level <= MOST_LEVELS : folder.path().startsWith(top.path()));
                level++) {
            found.addAll(rootsIn(folder.path()));
            folder = folder.parent();
        }
        found.add(name);
        return found;
    }

    private List<String> rootsIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(DocumentStore::nameOf)
                    .filter(this::mayBeRoot)
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException _) {
            return List.of(); // A program in an unreadable folder could not be run anyway.
        }
    }

    private boolean mayBeRoot(String name) {
        SourceFile file = name.endsWith(".conc") ? readable(name) : null;
        return file != null && DECLARES_FILE_MODULE.matcher(file.text()).find();
    }

    /** Returns null for an unreadable file, so that it does not abort the search for roots. */
    private @Nullable SourceFile readable(String name) {
        try {
            return documents.read(name);
        } catch (BadInput _) {
            return null;
        }
    }
}
