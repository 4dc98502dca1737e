package dev.concerto.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.concerto.text.TypeRef;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.DeclaredObject;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.FunctionValue;
import dev.concerto.values.OptionValue;
import dev.concerto.values.ResultValue;
import dev.concerto.values.StructValue;
import dev.concerto.values.Text;
import dev.concerto.values.Values;

/** Whether a value has a type. Only the outermost type counts: the elements of an array are not looked at. */
public final class TypeTests {
    private TypeTests() {}

    @TruffleBoundary
    public static boolean matches(Object value, TypeRef type) {
        String name = type.name();
        if (name.equals("Any") || name.equals(Values.typeName(value))) {
            return true;
        }
        return switch (value) {
            case StructValue struct -> name.equals(struct.shape().fullName());
            case ErrorValue error -> error.hasTypeNamed(name);
            case OptionValue option -> name.equals(option.isSome() ? "Some" : "None");
            case ResultValue result -> name.equals(result.isOk() ? "Ok" : "Err");
            case ArrayValue array ->
                type.is(TypeRef.TUPLE) && array.size() == type.arguments().size();
            case FunctionValue _ -> type.is(TypeRef.FUNCTION);
            case Text text ->
                type.is(TypeRef.UNION)
                        && type.arguments().stream()
                                .anyMatch(literal -> literal.literalText().equals(text.string()));
            case DeclaredObject object -> name.equals(object.libraryType()) || name.equals(object.name());
            default -> false;
        };
    }
}
