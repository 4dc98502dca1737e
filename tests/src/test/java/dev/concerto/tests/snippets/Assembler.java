package dev.concerto.tests.snippets;

import dev.concerto.text.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Turns a compact text into IR. JSON in it may leave out the quotes around keys.
 *
 * <pre>
 * hashmaps {name: "scores"}           an entry of any section
 * fn half(n: Int) -> Int              starts a function
 * method Tool.name(self, n)           starts a method of a tool
 * stage Pipeline.name retry {max: 2}  starts a stage, with at most one decorator
 * again:                              a label
 *   JUMP again                        an instruction, indented; see {@link BodyAssembler}
 * // a comment
 * </pre>
 */
final class Assembler {
    private static final Pattern SIGNATURE = Pattern.compile("(\\S+)\\((.*?)\\)(?: -> (.+))?");

    private final Dialect dialect;
    private final ObjectNode module = Json.object().put("version", "0.1.0");
    private final List<BodyAssembler> bodies = new ArrayList<>();

    private Assembler(Dialect dialect) {
        this.dialect = dialect;
    }

    static String assemble(String text, Dialect dialect) {
        Assembler assembler = new Assembler(dialect);
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            try {
                assembler.read(lines.get(i), i + 1);
            } catch (RuntimeException e) {
                throw new IllegalArgumentException("cannot assemble line " + (i + 1) + ": " + lines.get(i), e);
            }
        }
        assembler.bodies.forEach(BodyAssembler::resolveLabels);
        return Json.write(assembler.module);
    }

    private void read(String line, int number) {
        if (line.isBlank() || line.strip().startsWith("//")) {
            return;
        }
        if (line.startsWith(" ")) {
            bodies.getLast().instruction(line.strip(), number);
        } else if (line.endsWith(":")) {
            bodies.getLast().label(line.substring(0, line.length() - 1));
        } else {
            String[] words = line.split(" ", 2);
            declare(words[0], words[1]);
        }
    }

    private void declare(String keyword, String rest) {
        switch (keyword) {
            case "fn" -> function(module.withArrayProperty("functions"), rest);
            case "method" -> {
                String[] toolAndSignature = rest.split("\\.", 2);
                function(entry("tools", toolAndSignature[0]).withArrayProperty("methods"), toolAndSignature[1]);
            }
            case "stage" -> stage(rest.split("[. ]", 4));
            default ->
                module.withArrayProperty(dialect.section(keyword))
                        .add(Json.parseLeniently(dialect.entry(keyword, rest)));
        }
    }

    private void function(ArrayNode list, String signature) {
        Matcher parts = SIGNATURE.matcher(signature);
        if (!parts.matches()) {
            throw new IllegalArgumentException("expected NAME(PARAMS) -> TYPE");
        }
        ObjectNode function = list.addObject().put("name", parts.group(1));
        for (String param :
                parts.group(2).isEmpty() ? new String[0] : parts.group(2).split(", ", -1)) {
            String[] nameAndType = param.split(": ", 2);
            function.withArrayProperty("params")
                    .addObject()
                    .put("name", nameAndType[0])
                    .put("type", nameAndType.length > 1 ? dialect.type(nameAndType[1]) : "Any");
        }
        if (parts.group(3) != null) {
            function.put("return_type", dialect.type(parts.group(3)));
        }
        startBody(function);
    }

    private void stage(String[] words) {
        ObjectNode stage = entry("pipelines", words[0])
                .withArrayProperty("stages")
                .addObject()
                .put("name", words[1]);
        if (words.length > 2) {
            stage.putArray("decorators")
                    .addObject()
                    .put("name", words[2])
                    .set("args", dialect.decoratorArguments(Json.parseLeniently(words[3])));
        }
        startBody(stage);
    }

    /** The section's entry of this name, which is added if there is none. */
    private ObjectNode entry(String section, String name) {
        ArrayNode entries = module.withArrayProperty(section);
        return entries.valueStream()
                .filter(entry -> name.equals(Json.text(entry, "name")))
                .map(ObjectNode.class::cast)
                .findFirst()
                .orElseGet(() -> entries.addObject().put("name", name));
    }

    private void startBody(ObjectNode owner) {
        bodies.add(new BodyAssembler(owner.putArray("instructions"), module.withArrayProperty("constants"), dialect));
    }
}
