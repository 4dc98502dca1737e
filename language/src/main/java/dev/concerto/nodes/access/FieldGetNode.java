package dev.concerto.nodes.access;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import dev.concerto.nodes.UnaryNode;
import dev.concerto.runtime.models.ModelRef;
import dev.concerto.runtime.tools.ToolObject;
import dev.concerto.text.Numbers;
import dev.concerto.text.Suggestions;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.CopyOnWrite;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.MapValue;
import dev.concerto.values.Panic;
import dev.concerto.values.PromptValue;
import dev.concerto.values.Shape;
import dev.concerto.values.StructValue;
import dev.concerto.values.Text;
import dev.concerto.values.Values;
import org.jspecify.annotations.Nullable;

public abstract class FieldGetNode extends UnaryNode {
    final String name;
    private final Text key;

    /**
     * Whether the consumer marks the value shared. If not, this node marks a tool's field, which any call may change.
     */
    private final boolean markedLater;

    protected FieldGetNode(String name, boolean markedLater) {
        this.name = name;
        this.key = Text.of(name);
        this.markedLater = markedLater;
    }

    abstract Object executeOn(Object container);

    @Specialization(
            guards = {"struct.shape() == shape", "index >= 0", "struct.holdsInt(index)"},
            limit = "6")
    static long integer(
            StructValue struct,
            @SuppressWarnings("unused") @Cached("struct.shape()") Shape shape,
            @Cached("shape.indexOf(name)") int index) {
        return struct.intAt(index);
    }

    @Specialization(
            guards = {"struct.shape() == shape", "index >= 0", "struct.holdsFloat(index)"},
            limit = "6")
    static double floating(
            StructValue struct,
            @SuppressWarnings("unused") @Cached("struct.shape()") Shape shape,
            @Cached("shape.indexOf(name)") int index) {
        return struct.floatAt(index);
    }

    @Specialization(
            guards = {"struct.shape() == shape", "index >= 0", "struct.holdsObject(index)"},
            limit = "6")
    static Object object(
            StructValue struct,
            @SuppressWarnings("unused") @Cached("struct.shape()") Shape shape,
            @Cached("shape.indexOf(name)") int index) {
        return struct.objectAt(index);
    }

    @Specialization(replaces = {"integer", "floating", "object"})
    final Object uncached(StructValue struct) {
        return read(struct, name, this);
    }

    @Specialization
    final Object map(MapValue map) {
        return map.getOrNil(key);
    }

    @Fallback
    final Object other(Object container) {
        Object value = read(container, name, this);
        return markedLater ? value : CopyOnWrite.share(value);
    }

    @TruffleBoundary
    static Object read(Object container, String name, Node place) {
        Object value = switch (container) {
            case StructValue struct -> struct.get(name);
            case ErrorValue error -> error.field(name);
            case Text text -> name.equals("message") ? text : null;
            case ToolObject tool -> tool.field(name);
            case ModelRef model -> model.field(name);
            case PromptValue prompt -> name.equals("text") ? Text.of(prompt.text()) : null;
            case ArrayValue tuple -> element(tuple, Numbers.parseInt(name));
            default -> null;
        };
        if (value == null) {
            throw missing(container, name, place);
        }
        return value;
    }

    private static @Nullable Object element(ArrayValue tuple, @Nullable Long index) {
        return index != null && tuple.inRange(index) ? tuple.get(index.intValue()) : null;
    }

    @TruffleBoundary
    static Panic missing(Object container, String name, Node place) {
        String hint = container instanceof StructValue struct
                ? Suggestions.hint(name, struct.shape().fields())
                : "";
        return Panic.at(place, "%s has no field `%s`%s", Values.typeName(container), name, hint);
    }
}
