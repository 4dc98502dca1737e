package dev.concerto.journal;

import dev.concerto.text.Json;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The program, sources and options of a run, which a journal stores so that it needs no other file.
 *
 * @param program the name of the program's file
 * @param sources the texts that the IR's positions point into, by name
 * @param options the context's options, with the input
 * @param keyVariables those that the program's connections name, and that were set
 */
public record RunSpec(
        String directory,
        String program,
        JsonNode ir,
        Map<String, String> sources,
        Map<String, String> options,
        List<String> keyVariables) {
    ObjectNode addTo(ObjectNode record) {
        return record.put("directory", directory)
                .put("program", program)
                .set("keys", Json.strings(keyVariables))
                .set("options", Json.sorted(options))
                .set("sources", Json.sorted(sources))
                .set("ir", ir);
    }

    static RunSpec read(JsonNode record) {
        return new RunSpec(
                Json.text(record, "directory", ""),
                Json.text(record, "program", ""),
                record.path("ir"),
                texts(record.path("sources")),
                texts(record.path("options")),
                keyVariablesOf(record));
    }

    static List<String> keyVariablesOf(JsonNode record) {
        return record.path("keys")
                .valueStream()
                .map(name -> name.stringValue(""))
                .toList();
    }

    static Map<String, String> texts(JsonNode object) {
        Map<String, String> texts = new TreeMap<>();
        object.properties()
                .forEach(entry -> texts.put(entry.getKey(), entry.getValue().stringValue("")));
        return texts;
    }
}
