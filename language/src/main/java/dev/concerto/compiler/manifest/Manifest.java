package dev.concerto.compiler.manifest;

import dev.concerto.compiler.syntax.Diagnostic;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.text.Json;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A project's {@code Concerto.toml}, without its unknown keys.
 *
 * @param entry the main source file, relative to the manifest's folder
 */
public record Manifest(String entry, ManifestSettings settings) {
    public static final String FILE_NAME = "Concerto.toml";

    /** Null if it has an error. */
    public static @Nullable Manifest read(SourceFile file, List<Diagnostic> diagnostics) {
        ManifestDiagnostics findings = new ManifestDiagnostics(file);
        JsonNode root = TomlReader.parse(file, findings);
        if (root != null) {
            ManifestKeys.ROOT.check(root, findings.top());
        }
        diagnostics.addAll(findings.all());
        if (root == null || findings.hasError()) {
            return null;
        }
        return new Manifest(
                Json.text(root.path("project"), "entry", ""),
                new ManifestSettings(
                        file.name(), tables(root, "connections"), tables(root, "mcp"), tables(root, "agents")));
    }

    /** Validates settings that override those of a connection, and returns the problems found. */
    public static List<String> faultsOfOverride(String connection, ObjectNode settings) {
        ManifestDiagnostics findings = new ManifestDiagnostics(new SourceFile(FILE_NAME, ""));
        ManifestKeys.connectionOverride()
                .check(settings, findings.top().child("connections").child(connection));
        return findings.all().stream().map(Diagnostic::message).toList();
    }

    private static Map<String, ObjectNode> tables(JsonNode root, String section) {
        Map<String, ObjectNode> tables = new LinkedHashMap<>();
        root.path(section).properties().forEach(table -> tables.put(table.getKey(), (ObjectNode) table.getValue()));
        return Collections.unmodifiableMap(tables);
    }
}
