package dev.concerto.launcher.lsp;

import dev.concerto.compiler.index.FileRange;
import dev.concerto.compiler.index.NameDescription;
import dev.concerto.compiler.index.NameOccurrence;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.jspecify.annotations.Nullable;

/** Answers hover, go to definition, find references and document highlights. */
record NavigationProvider(WorkspacePrograms programs) {
    @Nullable
    Hover hover(Cursor cursor) {
        NameOccurrence mention = programs.of(cursor.file().name()).mentionAt(cursor);
        if (mention == null) {
            return null;
        }
        NameDescription meaning = mention.meaning().get();
        String text = fenced(meaning.signature()) + (meaning.doc().isEmpty() ? "" : "\n\n" + meaning.doc());
        return new Hover(
                markdown(text), LspPositions.range(cursor.file(), mention.site().range()));
    }

    /** Lengthens the fence as needed, since a string literal type may contain backticks. */
    private static String fenced(String code) {
        String fence = "```";
        while (code.contains(fence)) {
            fence += "`";
        }
        return fence + "concerto\n" + code + "\n" + fence;
    }

    static MarkupContent markdown(String text) {
        return new MarkupContent(MarkupKind.MARKDOWN, text);
    }

    List<Location> definition(Cursor cursor) {
        AnalyzedProgram program = programs.of(cursor.file().name());
        FileRange declaration = declarationAt(cursor, program);
        return declaration == null ? List.of() : List.of(location(program, declaration));
    }

    /** Searches every program that includes the declaring file. */
    List<Location> references(Cursor cursor, boolean withDeclaration) {
        FileRange declaration = declarationAt(cursor, programs.of(cursor.file().name()));
        if (declaration == null) {
            return List.of();
        }
        return programs.allOf(declaration.file()).stream()
                .flatMap(program -> sitesOf(declaration, program)
                        .filter(site -> withDeclaration || !site.equals(declaration))
                        .map(site -> location(program, site)))
                .distinct()
                .toList();
    }

    List<DocumentHighlight> highlights(Cursor cursor) {
        AnalyzedProgram program = programs.of(cursor.file().name());
        FileRange declaration = declarationAt(cursor, program);
        return declaration == null
                ? List.of()
                : sitesOf(declaration, program)
                        .filter(site -> site.file().equals(cursor.file().name()))
                        .map(site -> new DocumentHighlight(LspPositions.range(cursor.file(), site.range())))
                        .toList();
    }

    private static Stream<FileRange> sitesOf(FileRange declaration, AnalyzedProgram program) {
        return program.index().mentionsOf(declaration).stream()
                .map(NameOccurrence::site)
                .distinct()
                .sorted(FileRange.IN_ORDER);
    }

    private static @Nullable FileRange declarationAt(Cursor cursor, AnalyzedProgram program) {
        NameOccurrence mention = program.mentionAt(cursor);
        FileRange declaration = mention == null ? null : mention.declaration();
        return declaration != null && program.includes(declaration.file()) ? declaration : null;
    }

    private Location location(AnalyzedProgram program, FileRange site) {
        return new Location(
                programs.documents().uriOf(site.file()), LspPositions.range(program.file(site.file()), site.range()));
    }
}
