package dev.concerto.importers.objectir;

import dev.concerto.importers.Place;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one method's body in the text form. */
final class TextBody {
    private static final Map<String, Op> COMPARISONS =
            Map.of("==", Op.CEQ, "!=", Op.CNE, "<", Op.CLT, "<=", Op.CLE, ">", Op.CGT, ">=", Op.CGE);
    private static final Map<String, Op> CONSTANTS = Map.of("true", Op.LDTRUE, "false", Op.LDFALSE, "null", Op.LDNULL);
    private static final Set<String> LINE_ENDS = Set.of("\n", ";", "}");
    private static final Pattern ESCAPE = Pattern.compile("\\\\([nrt\"\\\\])");

    private final Words words;
    private final List<Declared.Variable> locals;
    private final Body body = new Body();

    TextBody(Words words, List<Declared.Variable> locals) {
        this.words = words;
        this.locals = locals;
    }

    List<Step> read() {
        return body.finish(block());
    }

    /** Gives the place of its closing brace. */
    private Place block() {
        words.expect("{");
        for (words.skipLines(); !words.peek().equals("}"); words.skipLines()) {
            Place place = words.place();
            String first = words.name("an instruction or `}`");
            if (words.accept(":")) {
                body.mark(first, place);
            } else if (first.equals("local")) {
                locals.add(TextReader.variable(words, false));
            } else {
                body.count(place);
                instruction(Op.named(first, place), place);
            }
        }
        Place end = words.place();
        words.take();
        return end;
    }

    private void instruction(Op op, Place place) {
        if (op == Op.WHILE) {
            body.repeat(place, this::condition, this::block);
        } else if (op == Op.IF) {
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
            Place place = words.place();
            if (words.accept("if")) {
                instruction(Op.IF, place);
            } else {
                block();
            }
        }
    }

    private void condition() {
        words.expect("(");
        if (!words.accept("stack")) {
            operand();
            Place place = words.place();
            Op comparison = COMPARISONS.get(words.peek());
            if (comparison != null) {
                words.take();
                operand();
                body.add(new Step(comparison, "", place));
            }
        }
        words.expect(")");
    }

    private void operand() {
        Place place = words.place();
        body.add(
                words.atName() && !CONSTANTS.containsKey(words.peek())
                        ? new Step(Op.LDNAME, words.take(), place)
                        : literal(Op.LDC, place));
    }

    private Step step(Op op, Place place) {
        return switch (op.operand) {
            case VARIABLE -> new Step(op, words.name("a name"), place);
            case FIELD -> Step.ofMember(op, words.name("a field"), List.of(), "", place);
            case LITERAL -> literal(op, place);
            case TARGET -> new Step(op, words.peek().matches("\\d+") ? words.take() : words.name("a label"), place);
            case METHOD -> method(op, words.name("a method"), place);
            case TYPE -> {
                String type = words.name("a type");
                boolean constructs = op == Op.NEWOBJ && words.peek().equals("(");
                yield constructs
                        ? method(op, type.replaceFirst("\\.(constructor|\\.ctor)$", "") + ".constructor", place)
                        : new Step(op, "", type, place);
            }
            default -> new Step(op, "", place);
        };
    }

    private Step method(Op op, String path, Place place) {
        List<String> params = words.list(() -> words.name("a type"));
        return Step.ofMember(op, path, params, words.accept("->") ? words.name("a type") : "", place);
    }

    private Step literal(Op op, Place place) {
        String word = words.peek();
        Op constant = op == Op.LDC ? CONSTANTS.get(word) : null;
        boolean isString = word.startsWith("\"");
        if (constant == null
                && (isString ? op != Op.LDC && op != Op.LDSTR : op == Op.LDSTR || !word.matches("-?\\d.*"))) {
            throw words.expected(op == Op.LDSTR ? "a string" : "a number");
        }
        words.take();
        if (!isString) {
            return constant != null ? new Step(constant, "", place) : new Step(Op.LDC, word, op.literalType(), place);
        }
        String text = ESCAPE.matcher(word.substring(1, word.length() - 1))
                .replaceAll(escape -> Matcher.quoteReplacement(
                        String.valueOf("\n\r\t\"\\".charAt("nrt\"\\".indexOf(escape.group(1))))));
        return new Step(Op.LDC, text, "string", place);
    }
}
