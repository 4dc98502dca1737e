package dev.concerto.compiler.manifest;

import dev.concerto.compiler.syntax.Diagnostic;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.SourceFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The diagnostics of one manifest. Secrets are masked in their excerpts, since diagnostics end up in logs. */
final class ManifestDiagnostics {
    private static final Pattern SECRET =
            Pattern.compile("(?i:api.?key\\w{0,20}+|authorization)[\"']?[ \\t]*+[=:][ \\t\"'\u201C]*+([^\"'\\n]++)");

    private final SourceFile shown;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private @Nullable KeyRanges keys;
    private final String text;

    ManifestDiagnostics(SourceFile file) {
        text = file.text();
        shown = new SourceFile(file.name(), withoutSecrets(text));
    }

    private static String withoutSecrets(String text) {
        char[] starred = text.toCharArray();
        SECRET.matcher(text)
                .results()
                .filter(secret -> !secret.group(1).matches("[A-Z_]+"))
                .forEach(secret -> Arrays.fill(starred, secret.start(1), secret.end(1), '*'));
        return new String(starred);
    }

    KeyPath top() {
        return new KeyPath(List.of(), this);
    }

    void add(boolean isError, Range range, String message, String help) {
        diagnostics.add(new Diagnostic(isError, shown, range, message, help));
    }

    Range rangeOf(List<String> path) {
        if (keys == null) {
            keys = new KeyRanges(text);
        }
        return keys.of(path);
    }

    boolean hasError() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    List<Diagnostic> all() {
        return diagnostics;
    }
}
