package dev.concerto.importers.objectir;

import dev.concerto.importers.ImportLocation;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one method's body in the text form. */
final class ObjectIrTextBodyReader {
    private static final Map<String, ObjectIrOpcode> COMPARISONS = Map.of(
            "==",
            ObjectIrOpcode.CEQ,
            "!=",
            ObjectIrOpcode.CNE,
            "<",
            ObjectIrOpcode.CLT,
            "<=",
            ObjectIrOpcode.CLE,
            ">",
            ObjectIrOpcode.CGT,
            ">=",
            ObjectIrOpcode.CGE);
    private static final Map<String, ObjectIrOpcode> CONSTANTS =
            Map.of("true", ObjectIrOpcode.LDTRUE, "false", ObjectIrOpcode.LDFALSE, "null", ObjectIrOpcode.LDNULL);
    private static final Set<String> LINE_ENDS = Set.of("\n", ";", "}");
    private static final Pattern ESCAPE = Pattern.compile("\\\\([nrt\"\\\\])");

    private final ObjectIrLexer words;
    private final List<ObjectIrTypeDeclaration.Variable> locals;
    private final ObjectIrBodyBuilder body = new ObjectIrBodyBuilder();

    ObjectIrTextBodyReader(ObjectIrLexer words, List<ObjectIrTypeDeclaration.Variable> locals) {
        this.words = words;
        this.locals = locals;
    }

    List<ObjectIrInstruction> read() {
        return body.finish(block());
    }

    /** Parses a block, and returns the location of its closing brace. */
    private ImportLocation block() {
        words.expect("{");
        for (words.skipLines(); !words.peek().equals("}"); words.skipLines()) {
            ImportLocation place = words.place();
            String first = words.name("an instruction or `}`");
            if (words.accept(":")) {
                body.mark(first, place);
            } else if (first.equals("local")) {
                locals.add(ObjectIrTextReader.variable(words, false));
            } else {
                body.count(place);
                instruction(ObjectIrOpcode.named(first, place), place);
            }
        }
        ImportLocation end = words.place();
        words.take();
        return end;
    }

    private void instruction(ObjectIrOpcode op, ImportLocation place) {
        if (op == ObjectIrOpcode.WHILE) {
            body.repeat(place, this::condition, this::block);
        } else if (op == ObjectIrOpcode.IF) {
            condition();
            body.choose(place, this::block, this::otherwise);
        } else {
            body.add(step(op, place));
            if (!LINE_ENDS.contains(words.peek())) {
                throw words.expected("the end of the line");
            }
        }
    }

    private void otherwise() {
        words.skipLines();
        if (words.accept("else")) {
            ImportLocation place = words.place();
            if (words.accept("if")) {
                instruction(ObjectIrOpcode.IF, place);
            } else {
                block();
            }
        }
    }

    private void condition() {
        words.expect("(");
        if (!words.accept("stack")) {
            operand();
            ImportLocation place = words.place();
            ObjectIrOpcode comparison = COMPARISONS.get(words.peek());
            if (comparison != null) {
                words.take();
                operand();
                body.add(new ObjectIrInstruction(comparison, "", place));
            }
        }
        words.expect(")");
    }

    private void operand() {
        ImportLocation place = words.place();
        body.add(
                words.atName() && !CONSTANTS.containsKey(words.peek())
                        ? new ObjectIrInstruction(ObjectIrOpcode.LDNAME, words.take(), place)
                        : literal(ObjectIrOpcode.LDC, place));
    }

    private ObjectIrInstruction step(ObjectIrOpcode op, ImportLocation place) {
        return switch (op.operand) {
            case VARIABLE -> new ObjectIrInstruction(op, words.name("a name"), place);
            case FIELD -> ObjectIrInstruction.ofMember(op, words.name("a field"), List.of(), "", place);
            case LITERAL -> literal(op, place);
            case TARGET ->
                new ObjectIrInstruction(op, words.peek().matches("\\d+") ? words.take() : words.name("a label"), place);
            case METHOD -> method(op, words.name("a method"), place);
            case TYPE -> {
                String type = words.name("a type");
                boolean constructs = op == ObjectIrOpcode.NEWOBJ && words.peek().equals("(");
                yield constructs
                        ? method(op, type.replaceFirst("\\.(constructor|\\.ctor)$", "") + ".constructor", place)
                        : new ObjectIrInstruction(op, "", type, place);
            }
            default -> new ObjectIrInstruction(op, "", place);
        };
    }

    private ObjectIrInstruction method(ObjectIrOpcode op, String path, ImportLocation place) {
        List<String> params = words.list(() -> words.name("a type"));
        return ObjectIrInstruction.ofMember(op, path, params, words.accept("->") ? words.name("a type") : "", place);
    }

    private ObjectIrInstruction literal(ObjectIrOpcode op, ImportLocation place) {
        String word = words.peek();
        ObjectIrOpcode constant = op == ObjectIrOpcode.LDC ? CONSTANTS.get(word) : null;
        boolean isString = word.startsWith("\"");
        if (constant == null
                && (isString
                        ? op != ObjectIrOpcode.LDC && op != ObjectIrOpcode.LDSTR
                        : op == ObjectIrOpcode.LDSTR || !word.matches("-?\\d.*"))) {
            throw words.expected(op == ObjectIrOpcode.LDSTR ? "a string" : "a number");
        }
        words.take();
        if (!isString) {
            return constant != null
                    ? new ObjectIrInstruction(constant, "", place)
                    : new ObjectIrInstruction(ObjectIrOpcode.LDC, word, op.literalType(), place);
        }
        String text = ESCAPE.matcher(word.substring(1, word.length() - 1))
                .replaceAll(escape -> Matcher.quoteReplacement(
                        String.valueOf("\n\r\t\"\\".charAt("nrt\"\\".indexOf(escape.group(1))))));
        return new ObjectIrInstruction(ObjectIrOpcode.LDC, text, "string", place);
    }
}
