package dev.concerto.launcher.lsp;

import static java.util.Objects.requireNonNull;

import dev.concerto.compiler.index.FileRange;
import dev.concerto.compiler.index.NameDescription;
import dev.concerto.compiler.index.NameOccurrence;
import dev.concerto.compiler.syntax.Diagnostic;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.compiler.syntax.parser.Parser;
import dev.concerto.text.BadInput;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/**
 * Answers {@code textDocument/rename}. It checks the renamed program, and refuses if any name would resolve
 * differently.
 */
record RenameProvider(WorkspacePrograms programs) {
    /** {@code nameAt} is the offset of the new name in {@code text}. */
    private record Edit(SourceFile file, Range range, String text, int nameAt) {}

    NameOccurrence target(Cursor cursor) {
        NameOccurrence mention = programs.of(cursor.file().name()).mentionAt(cursor);
        if (mention == null) {
            throw new BadInput("there is no name here that can be renamed");
        }
        FileRange declaration = mention.declaration();
        if (declaration == null
                || mention.text().equals("self")
                || mention.text().equals("Self")) {
            throw new BadInput("`" + mention.text() + "` is built in");
        }
        if (declaration.range().end() == 0) {
            throw new BadInput("`" + mention.text() + "` is named after its file: rename the file, and then its uses");
        }
        return mention;
    }

    WorkspaceEdit rename(Cursor cursor, String name) {
        NameOccurrence target = target(cursor);
        if (!name.matches("[A-Za-z]\\w*|_\\w+")) {
            throw new BadInput("`" + name + "` is not a name: use ASCII letters, digits and `_`, and no digit first");
        }
        Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
        Set<FileRange> done = new HashSet<>();
        for (AnalyzedProgram program :
                programs.allOf(requireNonNull(target.declaration()).file())) {
            requireWhole(program);
            List<Edit> edits = editsIn(program, target, name);
            requireSameMeaning(program, edits, name);
            for (Edit edit : edits) {
                if (done.add(new FileRange(edit.file().name(), edit.range()))) {
                    changes.computeIfAbsent(
                                    programs.documents().uriOf(edit.file().name()), _ -> new ArrayList<>())
                            .add(new TextEdit(LspPositions.range(edit.file(), edit.range()), edit.text()));
                }
            }
        }
        return new WorkspaceEdit(changes);
    }

    /** The parser skips a statement that has a syntax error, so a use inside it would keep the old name. */
    private static void requireWhole(AnalyzedProgram program) {
        List<Diagnostic> faults = new ArrayList<>();
        program.analysis().trees().values().forEach(tree -> Parser.parse(tree.file(), faults));
        if (!faults.isEmpty()) {
            throw new BadInput("mend the syntax error at " + placeOf(faults.getFirst()) + " first");
        }
    }

    private static String placeOf(Diagnostic diagnostic) {
        return diagnostic.file().name() + ":"
                + diagnostic.file().lineOf(diagnostic.range().start());
    }

    /** An alias refers to the same declaration under another name, so it is renamed separately. */
    private static List<NameOccurrence> sameName(AnalyzedProgram program, NameOccurrence target) {
        return program.index().mentionsOf(requireNonNull(target.declaration())).stream()
                .filter(mention -> mention.text().equals(target.text()))
                .sorted(Comparator.comparing(NameOccurrence::site, FileRange.IN_ORDER))
                .toList();
    }

    /** The shorthand {@code Point { x }} names both a field and a variable, so renaming either expands it. */
    private static List<Edit> editsIn(AnalyzedProgram program, NameOccurrence target, String name) {
        Set<FileRange> fields = new HashSet<>();
        Set<FileRange> others = new HashSet<>();
        program.index().mentions().stream()
                .filter(mention -> mention.text().equals(target.text()))
                .forEach(mention -> (isField(mention) ? fields : others).add(mention.site()));
        return sameName(program, target).stream()
                .map(NameOccurrence::site)
                .distinct()
                .map(site -> {
                    boolean isShort = fields.contains(site) && others.contains(site);
                    String before = isShort && !isField(target) ? target.text() + ": " : "";
                    String after = isShort && isField(target) ? ": " + target.text() : "";
                    return new Edit(program.file(site.file()), site.range(), before + name + after, before.length());
                })
                .toList();
    }

    private static boolean isField(NameOccurrence mention) {
        return mention.meaning().get().kind() == NameDescription.Kind.FIELD;
    }

    private void requireSameMeaning(AnalyzedProgram program, List<Edit> edits, String name) {
        if (edits.isEmpty()) {
            return;
        }
        Map<String, StringBuilder> texts = new HashMap<>();
        List<FileRange> expected = new ArrayList<>();
        for (Edit edit : edits) {
            StringBuilder text = texts.computeIfAbsent(
                    edit.file().name(), _ -> new StringBuilder(edit.file().text()));
            int shift = text.length() - edit.file().text().length();
            int start = edit.range().start() + shift;
            text.replace(start, edit.range().end() + shift, edit.text());
            expected.add(new FileRange(
                    edit.file().name(), new Range(start + edit.nameAt(), start + edit.nameAt() + name.length())));
        }
        Map<String, SourceFile> files = new HashMap<>();
        texts.forEach((file, text) -> files.put(file, new SourceFile(file, text.toString())));
        AnalyzedProgram renamed = programs.with(program, files);
        List<String> known =
                errorsOf(program).stream().map(RenameProvider::placeOf).toList();
        for (Diagnostic error : errorsOf(renamed)) {
            if (!known.contains(placeOf(error))) {
                throw new BadInput(
                        "the name `" + name + "` would cause an error at " + placeOf(error) + ": " + error.message());
            }
        }
        boolean isKept = renamed.index().mentions().stream()
                .filter(mention -> mention.site().equals(expected.getFirst()) && mention.declaration() != null)
                .anyMatch(mention -> sameName(renamed, mention).stream()
                        .map(NameOccurrence::site)
                        .distinct()
                        .toList()
                        .equals(expected));
        if (!isKept) {
            throw new BadInput("another `" + name + "` is in view, so some uses would change their meaning");
        }
    }

    private static List<Diagnostic> errorsOf(AnalyzedProgram program) {
        return program.analysis().diagnostics().stream()
                .filter(Diagnostic::isError)
                .toList();
    }
}
