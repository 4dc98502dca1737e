package dev.concerto.nodes.operators;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import dev.concerto.library.ErrorType;
import dev.concerto.nodes.TypeTests;
import dev.concerto.nodes.UnaryNode;
import dev.concerto.runtime.RuntimeProgram;
import dev.concerto.runtime.schema.SchemaMismatch;
import dev.concerto.text.Numbers;
import dev.concerto.text.TypeRef;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.MapValue;
import dev.concerto.values.Nil;
import dev.concerto.values.OptionValue;
import dev.concerto.values.Text;
import dev.concerto.values.Thrown;
import dev.concerto.values.Values;
import dev.concerto.values.json.JsonValues;
import org.jspecify.annotations.Nullable;

/** {@code as}. It converts between Int, Float, String and Bool, checks any other type, and throws when it fails. */
public abstract class CastNode extends UnaryNode {
    final boolean toInt;
    final boolean toFloat;
    private final TypeRef type;
    private final RuntimeProgram program;

    protected CastNode(TypeRef type, RuntimeProgram program) {
        this.type = type;
        this.program = program;
        toInt = type.is("Int");
        toFloat = type.is("Float");
    }

    @Specialization(guards = "toInt")
    static long intAsInt(long value) {
        return value;
    }

    @Specialization(guards = "toInt")
    static long floatAsInt(double value) {
        return (long) value;
    }

    @Specialization(guards = "toFloat")
    static double intAsFloat(long value) {
        return (double) value;
    }

    @Specialization(guards = "toFloat")
    static double floatAsFloat(double value) {
        return value;
    }

    @Fallback
    @TruffleBoundary
    final Object other(Object value) {
        Object cast = switch (type.name()) {
            case "Int" ->
                value instanceof Boolean flag
                        ? (Object) (flag ? 1L : 0L)
                        : value instanceof Text text ? Numbers.parseInt(text.string()) : null;
            case "Float" -> value instanceof Text text ? Numbers.parseFloat(text.string()) : null;
            case "String" -> Values.text(value);
            case "Bool" -> Values.isTruthy(value);
            case "Option" -> value instanceof OptionValue ? value : OptionValue.of(value instanceof Nil ? null : value);
            default -> TypeTests.matches(value, type) ? value : structFrom(value);
        };
        if (cast == null) {
            throw failure(value, value instanceof Text ? " " + Values.describe(value) : "", "");
        }
        return cast;
    }

    /** Parsed JSON is made of maps, and casting one to a struct validates it. */
    private @Nullable Object structFrom(Object value) {
        if (!(value instanceof MapValue) || program.names().fieldsOf(type.name()) == null) {
            return null;
        }
        try {
            return program.decode(JsonValues.toTree(value), type);
        } catch (SchemaMismatch e) {
            throw failure(value, "", ": " + e.error());
        }
    }

    private Thrown failure(Object value, String shown, String cause) {
        return new Thrown(
                ErrorValue.of(
                        ErrorType.RUNTIME, "cannot cast " + Values.typeName(value) + shown + " to " + type + cause),
                this);
    }
}
