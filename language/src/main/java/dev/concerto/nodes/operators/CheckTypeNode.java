package dev.concerto.nodes.operators;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import dev.concerto.nodes.TypeTests;
import dev.concerto.nodes.UnaryNode;
import dev.concerto.text.TypeRef;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.Nil;
import dev.concerto.values.OptionValue;
import dev.concerto.values.ResultValue;
import dev.concerto.values.Shape;
import dev.concerto.values.StructValue;

@ImportStatic(TypeTests.class)
public abstract class CheckTypeNode extends UnaryNode {
    final TypeRef type;
    private final boolean takesSome;
    private final boolean takesNone;
    private final boolean takesOk;
    private final boolean takesErr;
    private final boolean takesArrays;

    protected CheckTypeNode(TypeRef type) {
        this.type = type;
        takesSome = TypeTests.matches(OptionValue.some(Nil.VALUE), type);
        takesNone = TypeTests.matches(OptionValue.none(), type);
        takesOk = TypeTests.matches(ResultValue.ok(Nil.VALUE), type);
        takesErr = TypeTests.matches(ResultValue.err(Nil.VALUE), type);
        takesArrays = type.is("Array");
    }

    @Specialization
    final boolean option(OptionValue option) {
        return option.isSome() ? takesSome : takesNone;
    }

    @Specialization
    final boolean result(ResultValue result) {
        return result.isOk() ? takesOk : takesErr;
    }

    @Specialization
    final boolean array(ArrayValue array) {
        return takesArrays || TypeTests.matches(array, type);
    }

    @Specialization(guards = "struct.shape() == shape", limit = "12")
    @SuppressWarnings("unused")
    static boolean struct(
            StructValue struct,
            @Cached("struct.shape()") Shape shape,
            @Cached("matches(struct, type)") boolean matches) {
        return matches;
    }

    @Specialization(replaces = "struct")
    final boolean anyStruct(StructValue struct) {
        return TypeTests.matches(struct, type);
    }

    @Fallback
    final boolean other(Object value) {
        return TypeTests.matches(value, type);
    }

    @Override
    public final boolean givesBool() {
        return true;
    }
}
