package dev.concerto.runtime.stores;

import dev.concerto.runtime.schema.ProgramDefinitions;
import dev.concerto.text.TypeRef;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.CollectionValue;
import dev.concerto.values.MapValue;
import dev.concerto.values.Nil;
import dev.concerto.values.OptionValue;
import dev.concerto.values.QueueValue;
import dev.concerto.values.ResultValue;
import dev.concerto.values.SetValue;
import dev.concerto.values.StackValue;
import dev.concerto.values.StructValue;
import dev.concerto.values.Values;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Migrates a stored value to the type that is declared now, if that loses no data. */
record StoredValueMigration(ProgramDefinitions program) {
    /** Throws {@link UnstorableValue}. Nil fits every type, as it does in a running program. */
    Object fit(Object value, TypeRef type) {
        if (type.is("Option")) {
            Object content = value instanceof OptionValue option ? option.orNil() : value;
            boolean isSome = value instanceof OptionValue option ? option.isSome() : !(value instanceof Nil);
            return isSome ? OptionValue.some(fit(content, type.argument(0))) : OptionValue.none();
        }
        Object fitted = value instanceof Nil ? value : fitOrNull(value, type);
        if (fitted == null) {
            throw new UnstorableValue(
                    "expected " + type + ", but got " + Values.typeName(value) + " " + Values.describe(value));
        }
        return fitted;
    }

    private @Nullable Object fitOrNull(Object value, TypeRef type) {
        return switch (type.name()) {
            case "String" -> Values.isString(value) ? value : null;
            case "Float" -> value instanceof Long whole ? exactly(whole) : value instanceof Double ? value : null;
            case "Int", "Bool", "Range", "Array", "Map", "Set", "Queue", "Stack", "Result" ->
                type.is(Values.typeName(value)) ? contents(value, type) : null;
            case TypeRef.TUPLE ->
                value instanceof ArrayValue tuple
                                && tuple.size() == type.arguments().size()
                        ? elements(tuple, type::argument)
                        : null;
            case TypeRef.UNION -> type.arguments().stream().anyMatch(choice -> admits(choice, value)) ? value : null;
            default -> {
                if (!new StoredStructMigration(this).declares(type.name())) {
                    yield contents(value, TypeRef.ANY);
                }
                yield value instanceof StructValue struct && type.is(struct.typeName())
                        ? new StoredStructMigration(this).fit(struct)
                        : null;
            }
        };
    }

    private static @Nullable Double exactly(long whole) {
        return Math.abs((double) whole) < 0x1p53 ? (Double) (double) whole : null;
    }

    private static boolean admits(TypeRef choice, Object value) {
        return !choice.isLiteral()
                || (Values.isString(value) && choice.literalText().equals(Values.display(value)));
    }

    /** Migrates a container's contents to its type arguments. An Err may hold any thrown value. */
    private Object contents(Object value, TypeRef type) {
        IntFunction<TypeRef> element = _ -> type.argument(0);
        return switch (value) {
            case ArrayValue array -> elements(array, element);
            case SetValue set -> SetValue.of(elements(set.elements(), element).stream());
            case QueueValue queue -> QueueValue.of(elements(queue.elements(), element));
            case CollectionValue stack -> new StackValue(elements(stack.elements(), element));
            case MapValue map -> {
                MapValue fitted = new MapValue();
                map.forEach((key, member) -> fitted.set(fit(key, type.argument(0)), fit(member, type.argument(1))));
                yield fitted;
            }
            case OptionValue option when option.isSome() -> OptionValue.some(fit(option.orNil(), TypeRef.ANY));
            case ResultValue result when result.isOk() -> ResultValue.ok(fit(result.value(), type.argument(0)));
            case ResultValue result -> ResultValue.err(fit(result.value(), TypeRef.ANY));
            case StructValue struct -> asDeclaredOrStored(struct);
            default -> value;
        };
    }

    /**
     * Under the type Any, a struct that no longer fits stays as it was stored, so that the program can convert it
     * itself.
     */
    private StructValue asDeclaredOrStored(StructValue struct) {
        try {
            return new StoredStructMigration(this).fit(struct);
        } catch (UnstorableValue outdated) {
            return struct;
        }
    }

    private ArrayValue elements(ArrayValue array, IntFunction<TypeRef> typeAt) {
        ArrayValue fitted = new ArrayValue();
        for (int i = 0; i < array.size(); i++) {
            fitted.push(fit(array.get(i), typeAt.apply(i)), array.size());
        }
        return fitted;
    }
}
