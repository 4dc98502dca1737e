package dev.concerto.interop;

import static java.util.Objects.requireNonNullElse;

import dev.concerto.runtime.models.ModelRef;
import dev.concerto.runtime.schema.ProgramDefinitions;
import dev.concerto.text.Numbers;
import dev.concerto.text.TypeRef;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.CollectionValue;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.FunctionValue;
import dev.concerto.values.MapValue;
import dev.concerto.values.Nil;
import dev.concerto.values.OptionValue;
import dev.concerto.values.QueueValue;
import dev.concerto.values.ResultValue;
import dev.concerto.values.SetValue;
import dev.concerto.values.StackValue;
import dev.concerto.values.Text;
import dev.concerto.values.Values;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Converts a copied value to a declared type: a map becomes a struct, nil becomes None. Throws
 * {@link ConversionFailure}.
 */
record TypeConversion(ProgramDefinitions program) {
    /** Beyond this, a Float no longer represents every integer exactly. */
    private static final double EXACT_BELOW = 0x1p53;

    Object fit(Object value, TypeRef type) {
        Object fitted = switch (type.name()) {
            case "Int" -> integer(value);
            case "Float" -> value instanceof Number number ? (Object) number.doubleValue() : null;
            case "String" -> Values.isString(value) ? Values.text(value) : null;
            case "Bool", "Nil", "Range" -> type.is(Values.typeName(value)) ? value : null;
            case "Array", "Set", "Queue", "Stack" -> collection(value, type);
            case "Map" -> value instanceof MapValue map ? map(map, type) : null;
            case "Option" -> option(value, type.argument(0));
            case "Result" -> result(value, type);
            case TypeRef.TUPLE ->
                value instanceof ArrayValue array
                                && array.size() == type.arguments().size()
                        ? elements(array, type::argument)
                        : null;
            case TypeRef.UNION -> isOneOf(value, type.arguments()) ? value : null;
            case TypeRef.FUNCTION -> function(value, type);
            default -> new DeclaredTypeConversion(this).fit(value, type);
        };
        if (fitted == null) {
            throw ConversionFailure.expected(type, value);
        }
        return fitted;
    }

    private static @Nullable Object integer(Object value) {
        if (value instanceof Double number) {
            return number == Math.rint(number) && Math.abs(number) < EXACT_BELOW ? (Object) number.longValue() : null;
        }
        return value instanceof Long ? value : null;
    }

    private static boolean isOneOf(Object value, List<TypeRef> literals) {
        return value instanceof Text text
                && literals.stream().anyMatch(literal -> literal.literalText().equals(text.string()));
    }

    private @Nullable Object function(Object value, TypeRef type) {
        if (value instanceof FunctionValue function
                && function.code() instanceof ForeignCode code
                && !type.arguments().isEmpty()) {
            return code.returning(function, type.arguments().getLast(), program);
        }
        return value instanceof FunctionValue || value instanceof ModelRef ? value : null;
    }

    private @Nullable Object collection(Object value, TypeRef type) {
        if (!((value instanceof CollectionValue other ? other.elements() : value) instanceof ArrayValue given)) {
            return null;
        }
        ArrayValue elements = elements(given, _ -> type.argument(0));
        return switch (type.name()) {
            case "Set" -> SetValue.of(elements.stream());
            case "Stack" -> new StackValue(elements);
            case "Queue" -> QueueValue.of(elements);
            default -> elements;
        };
    }

    private ArrayValue elements(ArrayValue array, IntFunction<TypeRef> typeAt) {
        return ArrayValue.of(IntStream.range(0, array.size())
                .mapToObj(i -> ConversionFailure.inside(i, () -> fit(array.get(i), typeAt.apply(i))))
                .toList());
    }

    private MapValue map(MapValue given, TypeRef type) {
        MapValue map = new MapValue();
        given.forEach((key, value) -> map.set(
                ConversionFailure.inside(key, () -> key(key, type.argument(0))),
                ConversionFailure.inside(key, () -> fit(value, type.argument(1)))));
        return map;
    }

    /** An object's keys are strings, also where they stand for numbers. */
    private Object key(Object key, TypeRef type) {
        Long number = key instanceof Text text && type.is("Int") ? Numbers.parseInt(text.string()) : null;
        return number != null ? number : fit(key, type);
    }

    private OptionValue option(Object value, TypeRef content) {
        if (value instanceof OptionValue option) {
            return option.isSome() ? OptionValue.some(fit(option.orNil(), content)) : option;
        }
        return value instanceof Nil ? OptionValue.none() : OptionValue.some(fit(value, content));
    }

    /** As in JSON, a map with the one key {@code ok} or {@code err} says which it is. Any other value is a success. */
    private ResultValue result(Object value, TypeRef type) {
        if (value instanceof ResultValue result) {
            return result.isOk() ? ResultValue.ok(fit(result.value(), type.argument(0))) : result;
        }
        MapValue tagged = value instanceof MapValue map && map.size() == 1 ? map : new MapValue();
        Object error = value instanceof ErrorValue ? value : tagged.get(Text.of("err"));
        return error != null
                ? ResultValue.err(fit(error, type.argument(1)))
                : ResultValue.ok(fit(requireNonNullElse(tagged.get(Text.of("ok")), value), type.argument(0)));
    }
}
