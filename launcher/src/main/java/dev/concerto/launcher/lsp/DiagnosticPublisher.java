package dev.concerto.launcher.lsp;

import static java.util.Objects.requireNonNull;

import dev.concerto.compiler.manifest.Manifest;
import dev.concerto.compiler.syntax.Diagnostic;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;

/** Publishes the diagnostics of every program that has an open file, and clears those that no longer apply. */
final class DiagnosticPublisher {
    private final LanguageClient editor;
    private final WorkspacePrograms programs;
    private Map<String, PublishDiagnosticsParams> shown = Map.of();

    DiagnosticPublisher(LanguageClient editor, WorkspacePrograms programs) {
        this.editor = editor;
        this.programs = programs;
    }

    void publish() {
        DocumentStore documents = programs.documents();
        Map<String, PublishDiagnosticsParams> now = new LinkedHashMap<>();
        Function<String, PublishDiagnosticsParams> none = name ->
                new PublishDiagnosticsParams(documents.uriOf(name), new ArrayList<>(), documents.versionOf(name));
        for (String name : documents.openNames()) {
            now.computeIfAbsent(name, none);
            for (Diagnostic diagnostic : diagnosticsAround(name)) {
                var ofFile = now.computeIfAbsent(diagnostic.file().name(), none).getDiagnostics();
                var converted = convert(diagnostic);
                if (!ofFile.contains(converted)) {
                    ofFile.add(converted);
                }
            }
        }
        shown.forEach((name, old) -> {
            if (!now.containsKey(name)) {
                editor.publishDiagnostics(new PublishDiagnosticsParams(old.getUri(), List.of()));
            }
        });
        now.forEach((name, fresh) -> {
            if (!fresh.equals(shown.get(name))) {
                editor.publishDiagnostics(fresh);
            }
        });
        shown = now;
    }

    private List<Diagnostic> diagnosticsAround(String name) {
        if (!name.endsWith("/" + Manifest.FILE_NAME)) {
            return programs.of(name).analysis().diagnostics();
        }
        List<Diagnostic> found = new ArrayList<>();
        Manifest.read(requireNonNull(programs.documents().read(name)), found);
        return found;
    }

    private static org.eclipse.lsp4j.Diagnostic convert(Diagnostic diagnostic) {
        return new org.eclipse.lsp4j.Diagnostic(
                LspPositions.range(diagnostic.file(), diagnostic.range()),
                diagnostic.message() + (diagnostic.help().isEmpty() ? "" : "\nhelp: " + diagnostic.help()),
                diagnostic.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                "concerto");
    }
}
