package dev.concerto.launcher.lsp;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.concerto.compiler.Analysis;
import dev.concerto.compiler.Compiler;
import dev.concerto.compiler.index.NameIndex;
import dev.concerto.compiler.index.NameOccurrence;
import dev.concerto.compiler.syntax.Diagnostic;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.text.BadInput;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The result of checking a root file and its modules.
 *
 * @param inputs the text of each file that the compiler tried to read; empty if it was missing
 */
record AnalyzedProgram(String root, Analysis analysis, Map<String, Optional<String>> inputs) {
    /** {@code files} returns a file by its name, or null. */
    static AnalyzedProgram of(String root, Function<String, @Nullable SourceFile> files) {
        Map<String, Optional<String>> inputs = new HashMap<>();
        Function<String, @Nullable SourceFile> noting = name -> {
            SourceFile file = files.apply(name);
            inputs.put(name, textOf(file));
            return file;
        };
        SourceFile file = new SourceFile(root, "");
        try {
            file = requireNonNullElse(noting.apply(root), file);
            return new AnalyzedProgram(root, Compiler.analyze(file, EditorFolder.around(root, noting)), inputs);
        } catch (BadInput e) {
            Diagnostic unreadable = new Diagnostic(true, file, new Range(0, 0), e.getMessage(), "");
            return new AnalyzedProgram(root, new Analysis(List.of(unreadable), Map.of(), NameIndex.EMPTY), Map.of());
        }
    }

    private static Optional<String> textOf(@Nullable SourceFile file) {
        return Optional.ofNullable(file).map(SourceFile::text);
    }

    /** Compares the contents of all inputs, since files can change on disk without a notification. */
    boolean isCurrent(DocumentStore documents) {
        try {
            return !inputs.isEmpty()
                    && inputs.entrySet().stream()
                            .allMatch(input -> input.getValue().equals(textOf(documents.read(input.getKey()))));
        } catch (BadInput _) {
            return false;
        }
    }

    boolean includes(String name) {
        return analysis.trees().containsKey(name);
    }

    SourceFile file(String name) {
        return requireNonNull(analysis.trees().get(name)).file();
    }

    NameIndex index() {
        return analysis.index();
    }

    @Nullable
    NameOccurrence mentionAt(Cursor cursor) {
        return index().mentionAt(cursor.file().name(), cursor.offset());
    }
}
