package dev.concerto.importers.mcode;

import dev.concerto.importers.ImportLocation;
import dev.concerto.importers.LocatedJson;
import dev.concerto.text.Json;
import dev.concerto.text.Numbers;
import dev.concerto.text.Suggestions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * One Mcode function, with the checks done that need no other function.
 *
 * @param handler the index of the instruction that handles a disruption; 0 for none
 * @param labels the instruction index of each label
 */
record McodeFunction(
        String name,
        int arguments,
        int slots,
        int handler,
        List<McodeInstruction> steps,
        Map<String, Integer> labels,
        ImportLocation place) {
    private static final int MAX_NUMBER = 65_535;
    private static final int POSITION_OPERANDS = 2;

    static McodeFunction read(JsonNode function, String unnamed, LocatedJson json, ImportLocation file) {
        String name = Json.text(function, "name", unnamed);
        ImportLocation place = json.placeOf(function, file).in(name);
        if (!function.path("instructions").isArray()) {
            throw place.refuse("a function needs an array `instructions`");
        }
        int arguments = count(function, "nr_args", 0, MAX_NUMBER - 1, place);
        int slots = Math.max(arguments + 1, count(function, "nr_slots", MAX_NUMBER, MAX_NUMBER, place));
        List<McodeInstruction> steps = function.path("instructions")
                .valueStream()
                .map(entry -> step(entry, slots, json.placeOf(entry, place)))
                .toList();
        McodeFunction routine = new McodeFunction(
                name,
                arguments,
                slots,
                count(function, "disruption_pc", 0, steps.size(), place),
                steps,
                new HashMap<>(),
                place);
        routine.resolveLabels();
        return routine;
    }

    private static int count(JsonNode function, String key, int fallback, int most, ImportLocation place) {
        JsonNode value = function.path(key);
        if (!Json.isAbsent(value) && !isWithin(value, most + 1)) {
            throw place.refuse(
                    "`" + key + "` must be a whole number from 0 to " + most + ", not " + Json.kindOf(value));
        }
        return Json.isAbsent(value) ? fallback : value.intValue();
    }

    private static boolean isWithin(JsonNode value, int limit) {
        return value.isIntegralNumber() && value.longValue() >= 0 && value.longValue() < limit;
    }

    private static McodeInstruction step(JsonNode entry, int slots, ImportLocation place) {
        if (entry.isString()) {
            return new McodeInstruction(McodeOpcode.LABEL, List.of(entry), place);
        }
        if (!entry.path(0).isString()) {
            throw place.refuse("an instruction is an array that starts with its name, not " + Json.kindOf(entry));
        }
        String word = entry.path(0).stringValue();
        McodeOpcode operation = McodeOpcode.BY_SPELLING.get(word);
        if (operation == null) {
            throw place.refuse("there is no instruction " + ImportLocation.quote(word)
                    + Suggestions.hint(word, new TreeSet<>(McodeOpcode.BY_SPELLING.keySet())));
        }
        List<JsonNode> operands = entry.valueStream().skip(1).toList();
        int wanted = operation.operands.length();
        if (operands.size() < wanted || operands.size() > wanted + POSITION_OPERANDS) {
            throw place.refuse(
                    "`" + word + "` takes " + Numbers.counted(wanted, "operand") + ", not " + operands.size());
        }
        for (int i = 0; i < wanted; i++) {
            String expected = lacking(operation.operands.charAt(i), operands.get(i), slots);
            if (expected != null) {
                throw place.refuse("operand " + (i + 1) + " of `" + word + "` must be " + expected + ", not "
                        + Json.kindOf(operands.get(i)));
            }
        }
        return new McodeInstruction(operation, operands, place);
    }

    /** Describes the expected operand if this one is invalid; null if it is valid. */
    private static @Nullable String lacking(char kind, JsonNode operand, int slots) {
        return switch (kind) {
            case 's' -> isWithin(operand, slots) ? null : "a slot below " + slots;
            case 'k' -> operand.isString() || isWithin(operand, slots) ? null : "a text, or a slot below " + slots;
            case 'n' -> isWithin(operand, MAX_NUMBER + 1) ? null : "a whole number from 0 to " + MAX_NUMBER;
            case '0' -> isWithin(operand, 1) ? null : "0";
            case 'l' -> operand.isString() ? null : "a label";
            default ->
                operand.isArray()
                                || (operand.isNumber()
                                        && !Double.isFinite(
                                                operand.numberValue().doubleValue()))
                        ? "a literal"
                        : null;
        };
    }

    private void resolveLabels() {
        for (int pc = 0; pc < steps.size(); pc++) {
            McodeInstruction step = steps.get(pc);
            if (step.operation() == McodeOpcode.LABEL && labels.put(step.text(0), pc) != null) {
                throw step.place().refuse("the label " + ImportLocation.quote(step.text(0)) + " stands twice");
            }
        }
        for (McodeInstruction step : steps) {
            int operand = step.operation().operands.indexOf('l');
            if (operand >= 0 && !labels.containsKey(step.text(operand))) {
                throw step.place()
                        .refuse("there is no label " + ImportLocation.quote(step.text(operand))
                                + Suggestions.hint(step.text(operand), labels.keySet()));
            }
        }
    }

    Stream<McodeInstruction> each(McodeOpcode... operations) {
        return steps.stream().filter(step -> List.of(operations).contains(step.operation()));
    }
}
