package dev.concerto.importers.objectir;

import dev.concerto.importers.Place;
import dev.concerto.importers.PlacedJson;
import dev.concerto.text.Json;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Reads the JSON form. */
final class JsonReader {
    private final Body body = new Body();

    private JsonReader() {}

    static List<Declared> read(String text, Place file) {
        PlacedJson json = new PlacedJson(text, file.file());
        JsonEntry module = new JsonEntry(json.root(), json.placeOf(json.root(), file), json);
        if (!module.get("types").exists()) {
            throw module.place().refuse("an ObjectIR module needs an array `types`");
        }
        return module.list("types").stream().map(JsonReader::type).toList();
    }

    private static Declared type(JsonEntry type) {
        String name = type.text("name");
        List<String> parents = Stream.of(
                        List.of(type.optionalText("base", "baseType")),
                        type.texts("interfaces"),
                        type.texts("baseInterfaces"))
                .flatMap(List::stream)
                .filter(parent -> !parent.isEmpty())
                .toList();
        List<Declared.Method> methods = type.list("methods").stream()
                .map(method -> method(method, name))
                .toList();
        return new Declared(
                name, type.optionalText("namespace"), parents, variables(type, "fields"), methods, type.place());
    }

    private static List<Declared.Variable> variables(JsonEntry owner, String... keys) {
        return owner.list(keys).stream()
                .map(variable -> new Declared.Variable(
                        variable.text("name"), variable.text("type"), variable.flag("isStatic"), variable.place()))
                .toList();
    }

    private static Declared.Method method(JsonEntry entry, String owner) {
        String name = entry.flag("isConstructor") || entry.text("name").equals("constructor")
                ? Step.CONSTRUCTOR
                : entry.text("name");
        JsonEntry method = entry.in(owner + "." + name);
        String returns = method.optionalText("returnType").isEmpty() ? "void" : method.text("returnType");
        JsonReader reader = new JsonReader();
        reader.block(method.list("instructions"));
        boolean hasBody =
                !method.list("instructions").isEmpty() || (returns.endsWith("oid") && !method.flag("isAbstract"));
        return new Declared.Method(
                name,
                variables(method, "parameters"),
                returns,
                method.flag("isStatic"),
                variables(method, "localVariables", "locals"),
                hasBody ? reader.body.finish(method.place()) : List.of(),
                method.place());
    }

    private static Op opOf(JsonEntry instruction) {
        return Op.named(instruction.text("opCode"), instruction.place());
    }

    private void block(List<JsonEntry> instructions) {
        for (int i = 0; i < instructions.size(); i++) {
            JsonEntry instruction = instructions.get(i);
            JsonEntry operand = instruction.get("operand");
            Place place = instruction.place();
            body.count(place);
            if (instruction.get("label").exists()) {
                body.mark(instruction.text("label"), place);
            }
            if (instruction.text("opCode").equalsIgnoreCase("label")) {
                body.mark(nameIn(operand, "name", "label"), place);
            } else if (opOf(instruction) == Op.IF) {
                condition(operand.get("condition"));
                body.choose(place, () -> block(operand.list("thenBlock")), () -> block(operand.list("elseBlock")));
            } else if (opOf(instruction) == Op.WHILE) {
                loop(operand, instructions.subList(0, i), place);
            } else {
                body.add(step(instruction));
            }
        }
    }

    /** The operands of a binary condition are on the stack already, and are loaded afresh for each test. */
    private void loop(JsonEntry operand, List<JsonEntry> before, Place place) {
        JsonEntry condition = operand.get("condition");
        List<JsonEntry> loads = kindOf(condition).equals("binary") ? operandsAtEndOf(before, place) : List.of();
        if (!loads.isEmpty()) {
            body.add(new Step(Op.POP, "", place));
            body.add(new Step(Op.POP, "", place));
        }
        body.repeat(
                place,
                () -> {
                    loads.forEach(load -> body.add(step(load)));
                    condition(condition);
                },
                () -> block(operand.list("body")));
    }

    private static List<JsonEntry> operandsAtEndOf(List<JsonEntry> instructions, Place place) {
        int start = instructions.size();
        for (int missing = 2; missing > 0; ) {
            missing += switch (start == 0 ? Op.RET : opOf(instructions.get(--start))) {
                case LDARG, LDLOC, LDC, LDSTR, LDI4, LDI8, LDR4, LDR8, LDTRUE, LDFALSE, LDNULL -> -1;
                case LDFLD, LDLEN, NEG -> 0;
                case ADD, SUB, MUL, DIV, REM, LDELEM -> 1;
                default ->
                    throw place.refuse("a `while` with a binary condition must follow the loads of its two operands");
            };
        }
        return instructions.subList(start, instructions.size());
    }

    private static String kindOf(JsonEntry condition) {
        return condition.exists() ? condition.text("kind").toLowerCase(Locale.ROOT) : "stack";
    }

    private void condition(JsonEntry condition) {
        switch (kindOf(condition)) {
            case "stack" -> {}
            case "expression" -> body.add(step(condition.get("expression")));
            case "binary" -> {
                Op comparison = Op.named(condition.text("operation"), condition.place());
                if (!comparison.isComparison()) {
                    throw condition
                            .place()
                            .refuse("a condition's operation is a comparison, not `" + comparison.word() + "`");
                }
                body.add(new Step(comparison, "", condition.place()));
            }
            default ->
                throw condition
                        .place()
                        .refuse("a condition's kind is `stack`, `binary` or `expression`, not "
                                + Place.quote(kindOf(condition)));
        }
    }

    private static Step step(JsonEntry instruction) {
        Op op = opOf(instruction);
        JsonEntry operand = instruction.get("operand");
        Place place = instruction.place();
        return switch (op.operand) {
            case VARIABLE -> new Step(op, nameIn(operand, "argumentName", "localName", "name"), place);
            case FIELD -> member(op, operand.get("field").exists() ? operand.get("field") : operand, place);
            case METHOD -> member(op, operand.get("method").exists() ? operand.get("method") : operand, place);
            case TYPE -> new Step(op, "", nameIn(operand, "type"), place);
            case LITERAL -> literal(op, operand, place);
            case TARGET -> {
                JsonEntry target = operand.node().isObject() ? operand.get("target", "offset") : operand;
                yield new Step(
                        op,
                        target.node().isIntegralNumber()
                                ? Body.labelOf(target.node().longValue())
                                : nameIn(operand, "target"),
                        place);
            }
            case BLOCKS -> throw place.refuse("`" + op.word() + "` cannot stand in a condition");
            default -> new Step(op, "", place);
        };
    }

    private static String nameIn(JsonEntry operand, String... keys) {
        return operand.node().isString() ? operand.node().stringValue() : operand.text(keys);
    }

    private static Step member(Op op, JsonEntry member, Place place) {
        if (member.node().isString()) {
            return Step.ofMember(op, member.node().stringValue(), List.of(), "", place);
        }
        return Step.ofMember(
                op,
                member.text("declaringType") + "." + member.text("name"),
                member.texts("parameterTypes"),
                member.optionalText("returnType"),
                place);
    }

    private static Step literal(Op op, JsonEntry operand, Place place) {
        JsonNode value = (operand.node().isObject() ? operand.get("value") : operand).node();
        if (Json.isAbsent(value)) {
            return new Step(Op.LDNULL, "", place);
        }
        String type = op == Op.LDC ? operand.optionalText("type") : op.literalType();
        String inferred = value.isString() ? "string" : value.isBoolean() ? "bool" : "";
        return new Step(
                Op.LDC,
                value.isString() ? value.stringValue() : Json.write(value),
                type.isEmpty() ? inferred : type,
                place);
    }
}
