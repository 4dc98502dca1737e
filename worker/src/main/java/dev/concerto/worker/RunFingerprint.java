package dev.concerto.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.concerto.ir.IrModule;
import dev.concerto.ir.IrWriter;
import dev.concerto.launcher.serve.WorkerService;
import dev.concerto.options.OptionValueType;
import dev.concerto.options.RunOption;
import dev.concerto.options.RunOptionValues;
import dev.concerto.text.Json;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A digest of the program, and the options that decide which effects a run has. On replay Restate compares only the
 * names of steps, so without this check a changed program would receive replies to requests that it never made.
 */
record RunFingerprint(ObjectNode json) {
    private static final String PROGRAM = "program";

    /** Maps come last, as in the fingerprints that runs have already recorded. */
    private static final Comparator<RunOption> ORDER =
            Comparator.comparing(RunFingerprint::isMap).thenComparing(RunOption::key);

    static RunFingerprint of(WorkerService.Program program) {
        ObjectNode json = Json.object().put(PROGRAM, digest(withoutPlaces(program.module())));
        Stream.of(RunOption.values())
                .filter(option -> option.inFingerprint() == RunOption.InFingerprint.INCLUDED)
                .sorted(ORDER)
                .forEach(option ->
                        json.put(option.commandLineFlag().orElseThrow().name(), textOf(option, program.options())));
        return new RunFingerprint(json);
    }

    private static boolean isMap(RunOption option) {
        return option.type().shape() == OptionValueType.Shape.MAP;
    }

    private static String textOf(RunOption option, RunOptionValues values) {
        return isMap(option)
                ? values.entries(option).entrySet().stream()
                        .map(entry -> entry.getKey() + "=" + entry.getValue())
                        .sorted()
                        .collect(Collectors.joining(","))
                : values.text(option);
    }

    /** The IR without positions and metadata, so that comments, layout, file names and compile time do not count. */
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

    /** Throws on a mismatch. Restate then retries, and the run continues once the original program is served again. */
    void requireSameAs(JsonNode recorded) {
        for (var part : json.properties()) {
            String name = part.getKey();
            String now = part.getValue().stringValue();
            // A run that began before a switch existed has no record of it, and ran with it off.
            String was = Json.text(recorded, name, now.equals("false") ? now : "");
            if (!was.equals(now)) {
                throw new AttemptFailed((name.equals(PROGRAM)
                                ? "the program has changed since this run began"
                                : "this run began " + describe(name, was) + ", and the worker runs "
                                        + describe(name, now))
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
