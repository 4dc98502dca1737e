package dev.concerto.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.concerto.ir.IrModule;
import dev.concerto.ir.IrWriter;
import dev.concerto.launcher.serve.WorkerService;
import dev.concerto.text.Json;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * What decides which effects a run has. Restate compares only the names of steps, and would hand a changed program the
 * replies to questions that it never asked.
 */
record RunFingerprint(ObjectNode json) {
    private static final String PROGRAM = "program";
    private static final String PERSIST = "concerto.Persist.";

    /** The flags that change what a program does with the same replies, by their options. */
    private static final Map<String, String> FLAGS = Map.of(
            "concerto.Quiet", "--quiet",
            "concerto.MaxTokens", "--max-tokens",
            "concerto.MaxCost", "--max-cost",
            "concerto.Timeout", "--timeout",
            "concerto.EnableTools", "--enable-tool",
            "concerto.DisableTools", "--disable-tool");

    static RunFingerprint of(WorkerService.Program program) {
        ObjectNode json = Json.object().put(PROGRAM, digest(withoutPlaces(program.module())));
        new TreeMap<>(FLAGS)
                .forEach((option, flag) -> json.put(flag, program.options().getOrDefault(option, "")));
        String stores = program.options().entrySet().stream()
                .filter(option -> option.getKey().startsWith(PERSIST))
                .map(option -> option.getKey().substring(PERSIST.length()) + "=" + option.getValue())
                .sorted()
                .collect(Collectors.joining(","));
        return new RunFingerprint(json.put("--persist", stores));
    }

    /** Comments, layout, the names of files and the time of compilation change nothing. */
    private static String withoutPlaces(IrModule module) {
        ObjectNode ir = (ObjectNode) Json.parseOwn(IrWriter.write(module, _ -> ""));
        ir.remove(List.of("module", "metadata"));
        for (JsonNode body : ir.findParents("instructions")) {
            ((ObjectNode) body).remove("debug");
            for (JsonNode instruction : body.path("instructions")) {
                if (instruction instanceof ObjectNode fields) {
                    fields.remove("span");
                }
            }
        }
        return Json.write(ir);
    }

    private static String digest(String text) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }

    /** Throws {@link AttemptFailed}, so that the run goes on once a worker has what it began with. */
    void requireSameAs(JsonNode recorded) {
        for (var part : json.properties()) {
            String name = part.getKey();
            String was = Json.text(recorded, name, "");
            if (!was.equals(part.getValue().stringValue())) {
                throw new AttemptFailed((name.equals(PROGRAM)
                                ? "the program has changed since this run began"
                                : "this run began " + describe(name, was) + ", and the worker runs "
                                        + describe(name, part.getValue().stringValue()))
                        + "; serve what it began with at this address until it ends, and the new at another");
            }
        }
    }

    private static String describe(String flag, String value) {
        return switch (value) {
            case "", "false" -> "without " + flag;
            case "true" -> "with " + flag;
            default -> "with " + flag + " " + value;
        };
    }
}
