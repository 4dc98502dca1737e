package dev.concerto.nodes.access;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import dev.concerto.runtime.tools.ToolObject;
import dev.concerto.values.MapValue;
import dev.concerto.values.Panic;
import dev.concerto.values.Shape;
import dev.concerto.values.StructValue;
import dev.concerto.values.Text;
import dev.concerto.values.Values;

/** Writes a field of an unshared container. It does not mark the stored value shared. */
@GenerateInline(false)
abstract class FieldPutNode extends Node {
    final String name;
    private final Text key;

    FieldPutNode(String name) {
        this.name = name;
        this.key = Text.of(name);
    }

    abstract void execute(Object container, Object value);

    @Specialization(
            guards = {"struct.shape() == shape", "index >= 0", "struct.holdsInt(index)"},
            limit = "6")
    static void integer(
            StructValue struct,
            long value,
            @SuppressWarnings("unused") @Cached("struct.shape()") Shape shape,
            @Cached("shape.indexOf(name)") int index) {
        struct.replaceInt(index, value);
    }

    @Specialization(
            guards = {"struct.shape() == shape", "index >= 0", "struct.holdsFloat(index)"},
            limit = "6")
    static void floating(
            StructValue struct,
            double value,
            @SuppressWarnings("unused") @Cached("struct.shape()") Shape shape,
            @Cached("shape.indexOf(name)") int index) {
        struct.replaceFloat(index, value);
    }

    @Specialization(
            guards = {"struct.shape() == shape", "index >= 0"},
            limit = "6")
    static void cached(
            StructValue struct,
            Object value,
            @SuppressWarnings("unused") @Cached("struct.shape()") Shape shape,
            @Cached("shape.indexOf(name)") int index) {
        struct.put(index, value);
    }

    @Specialization(replaces = {"integer", "floating", "cached"})
    final void uncached(StructValue struct, Object value) {
        write(struct, name, value, this);
    }

    @Specialization
    final void map(MapValue map, Object value) {
        map.put(key, value);
    }

    @Fallback
    final void other(Object container, Object value) {
        write(container, name, value, this);
    }

    @TruffleBoundary
    static void write(Object container, String name, Object value, Node place) {
        switch (container) {
            case StructValue struct
            when struct.shape().indexOf(name) >= 0 -> struct.put(struct.shape().indexOf(name), value);
            case StructValue struct -> throw FieldGetNode.missing(struct, name, place);
            case ToolObject tool -> tool.put(name, value);
            default -> throw Panic.at(place, "cannot set the field `%s` of %s", name, Values.typeName(container));
        }
    }
}
