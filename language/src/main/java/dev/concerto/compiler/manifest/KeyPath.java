package dev.concerto.compiler.manifest;

import java.util.List;
import java.util.stream.Stream;

/** The full path of a manifest key, at which errors and warnings can be reported. */
record KeyPath(List<String> keys, ManifestDiagnostics findings) {
    KeyPath child(String key) {
        return new KeyPath(Stream.concat(keys.stream(), Stream.of(key)).toList(), findings);
    }

    /** This key as a table header, for messages. */
    String asTable() {
        return keys.isEmpty() ? Manifest.FILE_NAME : "[" + String.join(".", keys) + "]";
    }

    /** This key and its enclosing table, for messages. */
    String asKey() {
        return "`" + keys.getLast() + "` in " + new KeyPath(keys.subList(0, keys.size() - 1), findings).asTable();
    }

    void error(String message, String help) {
        findings.add(true, findings.rangeOf(keys), message, help);
    }

    void warn(String message, String help) {
        findings.add(false, findings.rangeOf(keys), message, help);
    }
}
