package dev.concerto.launcher.report;

import dev.concerto.compiler.DiagnosticText;
import dev.concerto.compiler.syntax.Diagnostic;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.text.Json;
import dev.concerto.text.JsonWriter;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** What {@code check --json} prints. */
public final class DiagnosticJson {
    private final ArrayNode entries = Json.array();
    private boolean ok = true;

    public void add(Diagnostic diagnostic) {
        ok &= !diagnostic.isError();
        entries.add(of(diagnostic));
    }

    static ObjectNode of(Diagnostic diagnostic) {
        SourceFile file = diagnostic.file();
        Range range = diagnostic.range();
        return entry(DiagnosticText.severity(diagnostic), diagnostic.message(), diagnostic.help())
                .put("file", file.name())
                .put("line", file.lineOf(range.start()))
                .put("column", DiagnosticText.column(file, range.start()))
                .put("end_line", file.lineOf(range.end()))
                .put("end_column", DiagnosticText.column(file, range.end()));
    }

    /** Adds an error that has no position, such as an unreadable file. */
    public void addUnplacedError(String message) {
        ok = false;
        entries.add(entry("error", message, ""));
    }

    private static ObjectNode entry(String severity, String message, String help) {
        return Json.object().put("severity", severity).put("message", message).put("help", help);
    }

    public boolean isOk() {
        return ok;
    }

    public String text() {
        return new JsonWriter(2).tree(Json.object().put("ok", ok).set("diagnostics", entries)) + "\n";
    }
}
