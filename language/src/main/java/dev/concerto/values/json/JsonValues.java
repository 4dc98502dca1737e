package dev.concerto.values.json;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.HostCompilerDirectives.BytecodeInterpreterSwitch;
import com.oracle.truffle.api.HostCompilerDirectives.InliningCutoff;
import dev.concerto.text.InvalidJson;
import dev.concerto.text.Json;
import dev.concerto.text.JsonScanner;
import dev.concerto.text.JsonWriter;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.Cell;
import dev.concerto.values.CollectionValue;
import dev.concerto.values.MapValue;
import dev.concerto.values.Nil;
import dev.concerto.values.OptionValue;
import dev.concerto.values.Panic;
import dev.concerto.values.RangeValue;
import dev.concerto.values.ResultValue;
import dev.concerto.values.Shape;
import dev.concerto.values.StructValue;
import dev.concerto.values.Text;
import dev.concerto.values.Values;
import java.util.function.IntFunction;
import tools.jackson.databind.JsonNode;

/** Values to JSON and back, with no tree in between. */
public final class JsonValues {
    private JsonValues() {}

    /** Throws {@link InvalidJson}. */
    @TruffleBoundary
    public static Object parse(String text) {
        try {
            JsonScanner json = new JsonScanner(text);
            Object value = new JsonValueReader(json).value();
            json.end();
            return value;
        } catch (JsonScanner.Unusual e) {
            return fromTree(Json.parse(text));
        }
    }

    @TruffleBoundary
    public static Object fromTree(JsonNode json) {
        return switch (json.getNodeType()) {
            case OBJECT -> {
                MapValue map = new MapValue();
                json.properties().forEach(member -> map.set(Text.of(member.getKey()), fromTree(member.getValue())));
                yield map;
            }
            case ARRAY ->
                ArrayValue.of(json.valueStream().map(JsonValues::fromTree).toList());
            case STRING -> Text.of(json.stringValue());
            case NUMBER ->
                json.isIntegralNumber()
                        ? (Object) json.longValue()
                        : (Object) json.numberValue().doubleValue();
            case BOOLEAN -> json.booleanValue();
            default -> Nil.VALUE;
        };
    }

    @TruffleBoundary
    public static JsonNode toTree(Object value) {
        try {
            return Json.parse(write(value, 0));
        } catch (InvalidJson e) {
            throw Panic.of("a value that nests deeper than %d cannot be sent as JSON", Json.MAX_DEPTH);
        }
    }

    @TruffleBoundary
    public static String write(Object value, int indent) {
        JsonWriter out = new JsonWriter(indent);
        write(value, out);
        return out.toString();
    }

    /** Tests the commonest types first, which avoids the call that a pattern switch makes. */
    @SuppressWarnings("IfChainToSwitch")
    @InliningCutoff
    private static void write(Object value, JsonWriter out) {
        if (value instanceof Text text) {
            out.string(text.string());
        } else if (value instanceof Long number) {
            out.number(number.longValue());
        } else if (value instanceof MapValue map) {
            out.open('{');
            map.forEach((key, member) -> member(key, member, out));
            out.close('}');
        } else if (value instanceof ArrayValue array) {
            elements(array.size(), array::get, out);
        } else {
            writeOther(value, out);
        }
    }

    @BytecodeInterpreterSwitch
    private static void member(Object key, Object value, JsonWriter out) {
        write(value, out.key(Values.display(key)));
    }

    private static void writeOther(Object value, JsonWriter out) {
        switch (value) {
            case Double number -> out.number(number.doubleValue());
            case Boolean flag -> out.raw(flag.toString());
            case Nil _ -> out.raw("null");
            case StructValue struct -> struct(struct, out);
            case Cell cell -> write(cell.content(), out);
            case OptionValue option -> write(option.orNil(), out);
            case ResultValue result -> write(MapValue.of(result.isOk() ? "ok" : "err", result.value()), out);
            case CollectionValue collection -> write(collection.elements(), out);
            case RangeValue range ->
                write(MapValue.of("start", range.start(), "end", range.end(), "inclusive", range.isInclusive()), out);
            default -> out.string(Values.display(value));
        }
    }

    private static void elements(int count, IntFunction<Object> element, JsonWriter out) {
        out.open('[');
        for (int i = 0; i < count; i++) {
            write(element.apply(i), out.element());
        }
        out.close(']');
    }

    private static void struct(StructValue struct, JsonWriter out) {
        Shape shape = struct.shape();
        if (shape.variant().isEmpty()) {
            fields(struct, out);
            return;
        }
        out.open('{').key("variant").string(shape.variant()).key("data");
        if (!shape.isPositional()) {
            fields(struct, out);
        } else if (shape.size() > 1) {
            elements(shape.size(), struct::get, out);
        } else {
            write(struct.get(0), out);
        }
        out.close('}');
    }

    private static void fields(StructValue struct, JsonWriter out) {
        out.open('{');
        for (int i = 0; i < struct.shape().size(); i++) {
            write(struct.get(i), out.key(struct.shape().fields().get(i)));
        }
        out.close('}');
    }
}
