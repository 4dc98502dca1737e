package dev.concerto.ir;

import dev.concerto.text.JsonWriter;
import java.util.Set;
import java.util.function.Consumer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Pretty-prints IR: each element of a list of objects starts a new line, and everything else stays inline. */
final class IrLayout {
    /** Elements of these lists may hold the program's data, so they are never split over lines. */
    private static final Set<String> ONE_LINE_EACH =
            Set.of("instructions", "constants", "decorators", "statements", "variables");

    private final JsonWriter out = new JsonWriter(2);

    private IrLayout() {}

    static String text(ObjectNode module) {
        IrLayout layout = new IrLayout();
        layout.spread(module);
        return layout.out + "\n";
    }

    private static boolean takesLines(JsonNode value) {
        return value.isArray() ? value.path(0).isObject() : value.valueStream().anyMatch(IrLayout::takesLines);
    }

    private void spread(JsonNode object) {
        out.open('{');
        for (var member : object.properties()) {
            out.key(member.getKey());
            write(member.getValue(), ONE_LINE_EACH.contains(member.getKey()) ? this::inline : this::write);
        }
        out.close('}');
    }

    private void write(JsonNode value) {
        write(value, this::write);
    }

    private void write(JsonNode value, Consumer<JsonNode> elementWriter) {
        if (!takesLines(value)) {
            inline(value);
        } else if (value.isObject()) {
            spread(value);
        } else {
            out.open('[');
            for (JsonNode element : value) {
                out.element();
                elementWriter.accept(element);
            }
            out.close(']');
        }
    }

    private void inline(JsonNode value) {
        String separator = "";
        if (value.isObject()) {
            out.raw("{");
            for (var member : value.properties()) {
                out.raw(separator).string(member.getKey()).raw(": ");
                inline(member.getValue());
                separator = ", ";
            }
            out.raw("}");
        } else if (value.isArray()) {
            out.raw("[");
            for (JsonNode element : value) {
                out.raw(separator);
                inline(element);
                separator = ", ";
            }
            out.raw("]");
        } else if (value.isDouble() && Double.isInfinite(value.doubleValue())) {
            // JSON has no literal for infinity, but a number too large for a double is read back as infinity.
            out.raw(value.doubleValue() > 0 ? "1e999" : "-1e999");
        } else {
            out.tree(value);
        }
    }
}
