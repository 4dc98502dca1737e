package dev.concerto.importers.objectir;

import dev.concerto.importers.ImportLocation;
import dev.concerto.importers.LocatedJson;
import dev.concerto.text.Json;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Reads the JSON form. */
final class ObjectIrJsonReader {
    private final ObjectIrBodyBuilder body = new ObjectIrBodyBuilder();

    private ObjectIrJsonReader() {}

    static List<ObjectIrTypeDeclaration> read(String text, ImportLocation file) {
        LocatedJson json = new LocatedJson(text, file.file());
        ObjectIrJsonEntry module = new ObjectIrJsonEntry(json.root(), json.placeOf(json.root(), file), json);
        if (!module.get("types").exists()) {
            throw module.place().refuse("an ObjectIR module needs an array `types`");
        }
        return module.list("types").stream().map(ObjectIrJsonReader::type).toList();
    }

    private static ObjectIrTypeDeclaration type(ObjectIrJsonEntry type) {
        String name = type.text("name");
        List<String> parents = Stream.of(
                        List.of(type.optionalText("base", "baseType")),
                        type.texts("interfaces"),
                        type.texts("baseInterfaces"))
                .flatMap(List::stream)
                .filter(parent -> !parent.isEmpty())
                .toList();
        List<ObjectIrTypeDeclaration.Method> methods = type.list("methods").stream()
                .map(method -> method(method, name))
                .toList();
        return new ObjectIrTypeDeclaration(
                name, type.optionalText("namespace"), parents, variables(type, "fields"), methods, type.place());
    }

    private static List<ObjectIrTypeDeclaration.Variable> variables(ObjectIrJsonEntry owner, String... keys) {
        return owner.list(keys).stream()
                .map(variable -> new ObjectIrTypeDeclaration.Variable(
                        variable.text("name"), variable.text("type"), variable.flag("isStatic"), variable.place()))
                .toList();
    }

    private static ObjectIrTypeDeclaration.Method method(ObjectIrJsonEntry entry, String owner) {
        String name = entry.flag("isConstructor") || entry.text("name").equals("constructor")
                ? ObjectIrInstruction.CONSTRUCTOR
                : entry.text("name");
        ObjectIrJsonEntry method = entry.in(owner + "." + name);
        String returns = method.optionalText("returnType").isEmpty() ? "void" : method.text("returnType");
        ObjectIrJsonReader reader = new ObjectIrJsonReader();
        reader.block(method.list("instructions"));
        boolean hasBody =
                !method.list("instructions").isEmpty() || (returns.endsWith("oid") && !method.flag("isAbstract"));
        return new ObjectIrTypeDeclaration.Method(
                name,
                variables(method, "parameters"),
                returns,
                method.flag("isStatic"),
                variables(method, "localVariables", "locals"),
                hasBody ? reader.body.finish(method.place()) : List.of(),
                method.place());
    }

    private static ObjectIrOpcode opOf(ObjectIrJsonEntry instruction) {
        return ObjectIrOpcode.named(instruction.text("opCode"), instruction.place());
    }

    private void block(List<ObjectIrJsonEntry> instructions) {
        for (int i = 0; i < instructions.size(); i++) {
            ObjectIrJsonEntry instruction = instructions.get(i);
            ObjectIrJsonEntry operand = instruction.get("operand");
            ImportLocation place = instruction.place();
            body.count(place);
            if (instruction.get("label").exists()) {
                body.mark(instruction.text("label"), place);
            }
            if (instruction.text("opCode").equalsIgnoreCase("label")) {
                body.mark(nameIn(operand, "name", "label"), place);
            } else if (opOf(instruction) == ObjectIrOpcode.IF) {
                condition(operand.get("condition"));
                body.choose(place, () -> block(operand.list("thenBlock")), () -> block(operand.list("elseBlock")));
            } else if (opOf(instruction) == ObjectIrOpcode.WHILE) {
                loop(operand, instructions.subList(0, i), place);
            } else {
                body.add(step(instruction));
            }
        }
    }

    /** The file pushes a binary condition's operands once, before the loop, so they are reloaded for each test. */
    private void loop(ObjectIrJsonEntry operand, List<ObjectIrJsonEntry> before, ImportLocation place) {
        ObjectIrJsonEntry condition = operand.get("condition");
        List<ObjectIrJsonEntry> loads = kindOf(condition).equals("binary") ? operandsAtEndOf(before, place) : List.of();
        if (!loads.isEmpty()) {
            body.add(new ObjectIrInstruction(ObjectIrOpcode.POP, "", place));
            body.add(new ObjectIrInstruction(ObjectIrOpcode.POP, "", place));
        }
        body.repeat(
                place,
                () -> {
                    loads.forEach(load -> body.add(step(load)));
                    condition(condition);
                },
                () -> block(operand.list("body")));
    }

    private static List<ObjectIrJsonEntry> operandsAtEndOf(List<ObjectIrJsonEntry> instructions, ImportLocation place) {
        int start = instructions.size();
        for (int missing = 2; missing > 0; ) {
            missing += switch (start == 0 ? ObjectIrOpcode.RET : opOf(instructions.get(--start))) {
                case LDARG, LDLOC, LDC, LDSTR, LDI4, LDI8, LDR4, LDR8, LDTRUE, LDFALSE, LDNULL -> -1;
                case LDFLD, LDLEN, NEG -> 0;
                case ADD, SUB, MUL, DIV, REM, LDELEM -> 1;
                default ->
                    throw place.refuse("a `while` with a binary condition must follow the loads of its two operands");
            };
        }
        return instructions.subList(start, instructions.size());
    }

    private static String kindOf(ObjectIrJsonEntry condition) {
        return condition.exists() ? condition.text("kind").toLowerCase(Locale.ROOT) : "stack";
    }

    private void condition(ObjectIrJsonEntry condition) {
        switch (kindOf(condition)) {
            case "stack" -> {}
            case "expression" -> body.add(step(condition.get("expression")));
            case "binary" -> {
                ObjectIrOpcode comparison = ObjectIrOpcode.named(condition.text("operation"), condition.place());
                if (!comparison.isComparison()) {
                    throw condition
                            .place()
                            .refuse("a condition's operation is a comparison, not `" + comparison.word() + "`");
                }
                body.add(new ObjectIrInstruction(comparison, "", condition.place()));
            }
            default ->
                throw condition
                        .place()
                        .refuse("a condition's kind is `stack`, `binary` or `expression`, not "
                                + ImportLocation.quote(kindOf(condition)));
        }
    }

    private static ObjectIrInstruction step(ObjectIrJsonEntry instruction) {
        ObjectIrOpcode op = opOf(instruction);
        ObjectIrJsonEntry operand = instruction.get("operand");
        ImportLocation place = instruction.place();
        return switch (op.operand) {
            case VARIABLE -> new ObjectIrInstruction(op, nameIn(operand, "argumentName", "localName", "name"), place);
            case FIELD -> member(op, operand.get("field").exists() ? operand.get("field") : operand, place);
            case METHOD -> member(op, operand.get("method").exists() ? operand.get("method") : operand, place);
            case TYPE -> new ObjectIrInstruction(op, "", nameIn(operand, "type"), place);
            case LITERAL -> literal(op, operand, place);
            case TARGET -> {
                ObjectIrJsonEntry target = operand.node().isObject() ? operand.get("target", "offset") : operand;
                yield new ObjectIrInstruction(
                        op,
                        target.node().isIntegralNumber()
                                ? ObjectIrBodyBuilder.labelOf(target.node().longValue())
                                : nameIn(operand, "target"),
                        place);
            }
            case BLOCKS -> throw place.refuse("`" + op.word() + "` cannot stand in a condition");
            default -> new ObjectIrInstruction(op, "", place);
        };
    }

    private static String nameIn(ObjectIrJsonEntry operand, String... keys) {
        return operand.node().isString() ? operand.node().stringValue() : operand.text(keys);
    }

    private static ObjectIrInstruction member(ObjectIrOpcode op, ObjectIrJsonEntry member, ImportLocation place) {
        if (member.node().isString()) {
            return ObjectIrInstruction.ofMember(op, member.node().stringValue(), List.of(), "", place);
        }
        return ObjectIrInstruction.ofMember(
                op,
                member.text("declaringType") + "." + member.text("name"),
                member.texts("parameterTypes"),
                member.optionalText("returnType"),
                place);
    }

    private static ObjectIrInstruction literal(ObjectIrOpcode op, ObjectIrJsonEntry operand, ImportLocation place) {
        JsonNode value = (operand.node().isObject() ? operand.get("value") : operand).node();
        if (Json.isAbsent(value)) {
            return new ObjectIrInstruction(ObjectIrOpcode.LDNULL, "", place);
        }
        String type = op == ObjectIrOpcode.LDC ? operand.optionalText("type") : op.literalType();
        String inferred = value.isString() ? "string" : value.isBoolean() ? "bool" : "";
        return new ObjectIrInstruction(
                ObjectIrOpcode.LDC,
                value.isString() ? value.stringValue() : Json.write(value),
                type.isEmpty() ? inferred : type,
                place);
    }
}
