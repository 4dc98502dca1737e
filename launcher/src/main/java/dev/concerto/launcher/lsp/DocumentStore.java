package dev.concerto.launcher.lsp;

import static java.util.Objects.requireNonNullElse;

import dev.concerto.compiler.DiskFolder;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.text.BadInput;
import dev.concerto.text.TextFiles;
import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.jspecify.annotations.Nullable;

/** The editor's open documents, falling back to the disk for other files. A file's name is its absolute path. */
final class DocumentStore {
    private record Open(String uri, int version, SourceFile file) {}

    private final Map<String, Open> open = new LinkedHashMap<>();

    /** A document that is not a file, such as an unsaved buffer, is named by its URI. */
    static String nameOf(String uri) {
        try {
            return uri.startsWith("file:")
                    ? nameOf(Path.of(URI.create(uri.replace(" ", "%20")
                            .replace("[", "%5B")
                            .replace("]", "%5D")
                            .transform(DocumentStore::ascii))))
                    : uri;
        } catch (IllegalArgumentException _) {
            return uri;
        }
    }

    private static String ascii(String uri) {
        return URI.create(uri).toASCIIString();
    }

    static String nameOf(Path file) {
        return file.normalize().toString().replace(File.separatorChar, '/');
    }

    static boolean isFile(String name) {
        return !name.matches("[A-Za-z][\\w+.-]+:.*");
    }

    String uriOf(String name) {
        Open document = open.get(name);
        return document != null
                ? document.uri()
                : isFile(name) ? Path.of(name).toUri().toString() : name;
    }

    @Nullable
    Integer versionOf(String name) {
        Open document = open.get(name);
        return document == null ? null : document.version();
    }

    Set<String> openNames() {
        return open.keySet();
    }

    void open(TextDocumentItem item) {
        String name = nameOf(item.getUri());
        open.put(name, new Open(item.getUri(), item.getVersion(), new SourceFile(name, normalized(item.getText()))));
    }

    /** A byte-order mark becomes a blank, because the editor's positions count it. */
    private static String normalized(String text) {
        return TextFiles.normalize(text.startsWith("\uFEFF") ? " " + text.substring(1) : text);
    }

    void edit(VersionedTextDocumentIdentifier document, List<TextDocumentContentChangeEvent> changes) {
        SourceFile file = source(document.getUri());
        for (TextDocumentContentChangeEvent change : changes) {
            String old = file.text();
            int start = change.getRange() == null
                    ? 0
                    : LspPositions.offset(file, change.getRange().getStart());
            int end = change.getRange() == null
                    ? old.length()
                    : LspPositions.offset(file, change.getRange().getEnd());
            file = new SourceFile(
                    file.name(),
                    old.substring(0, start) + normalized(change.getText()) + old.substring(Math.max(start, end)));
        }
        open.put(file.name(), new Open(document.getUri(), requireNonNullElse(document.getVersion(), 0), file));
    }

    void close(String uri) {
        open.remove(nameOf(uri));
    }

    SourceFile source(String uri) {
        SourceFile file = read(nameOf(uri));
        if (file == null) {
            throw new BadInput("cannot read " + uri + ": it is neither open nor a file");
        }
        return file;
    }

    /** Null if there is no such file. Throws {@link BadInput} if it is unreadable. */
    @Nullable
    SourceFile read(String name) {
        Open document = open.get(name);
        if (document != null) {
            return document.file();
        }
        return isFile(name) ? new DiskFolder(Path.of("")).read(name, name) : null;
    }
}
