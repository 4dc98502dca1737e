package dev.concerto.launcher.report;

import dev.concerto.compiler.syntax.Diagnostic;
import dev.concerto.text.Json;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graalvm.polyglot.PolyglotException;
import tools.jackson.databind.node.ObjectNode;

/** A failure as {@code run --json} writes it: one JSON line for each error. */
public final class JsonErrorLines {
    private JsonErrorLines() {}

    public static String of(Throwable failure) {
        Stream<ObjectNode> errors = failure instanceof CompileErrors compile
                ? compile.diagnostics().stream()
                        .filter(Diagnostic::isError)
                        .map(diagnostic -> line().setAll(DiagnosticJson.of(diagnostic)))
                : Stream.of(describe(failure));
        return errors.map(error -> Json.write(error) + "\n").collect(Collectors.joining());
    }

    private static ObjectNode line() {
        return Json.object().put("type", "error");
    }

    private static ObjectNode describe(Throwable failure) {
        if (failure instanceof PolyglotException raised && ErrorReport.isProgramsOwn(raised)) {
            ObjectNode line = line().put("message", ErrorReport.message(raised));
            ErrorReport.placeOf(raised)
                    .ifPresent(place -> line.put("file", place.getSource().getName())
                            .put("line", place.getStartLine())
                            .put("column", ErrorReport.column(place)));
            return line;
        }
        return line().put("message", ErrorReport.of(failure).replaceFirst("^error: ", ""));
    }
}
