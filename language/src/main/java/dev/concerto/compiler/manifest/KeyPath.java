package dev.concerto.compiler.manifest;

import java.util.List;
import java.util.stream.Stream;

/** A key of the manifest, from the top, as the place to which a fault is reported. */
record KeyPath(List<String> keys, ManifestDiagnostics findings) {
    KeyPath child(String key) {
        return new KeyPath(Stream.concat(keys.stream(), Stream.of(key)).toList(), findings);
    }

    /** This key as the table that it holds. */
    String asTable() {
        return keys.isEmpty() ? Manifest.FILE_NAME : "[" + String.join(".", keys) + "]";
    }

    /** This key, and the table that it is in. */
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
