package dev.concerto.importers.objectir;

import dev.concerto.importers.objectir.ObjectIrType.Plain;
import dev.concerto.importers.objectir.ObjectIrType.Real;
import dev.concerto.importers.objectir.ObjectIrType.Whole;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** ObjectIR's built-in types. */
final class ObjectIrPrimitives {
    static final Whole INT32 = new Whole("int32", 32, true);
    static final Whole INT64 = new Whole("int64", 64, true);
    static final Whole UINT32 = new Whole("uint32", 32, false);
    static final Whole UINT64 = new Whole("uint64", 64, false);
    static final Whole CHAR = new Whole("char", 16, false);
    static final Real FLOAT32 = new Real("float32");
    static final Real FLOAT64 = new Real("float64");
    static final Plain BOOL = new Plain("bool");
    static final Plain VOID = new Plain("void");
    static final Plain STRING = new Plain("string");
    static final Plain OBJECT = new Plain("object");
    static final Plain NULL = new Plain("null");

    private ObjectIrPrimitives() {}

    /** The built-in type with this name, or its .NET or C# alias; null if there is none. */
    static @Nullable ObjectIrType named(String name) {
        return switch (name.toLowerCase(Locale.ROOT).replaceFirst("^system\\.", "")) {
            case "int8", "sbyte" -> new Whole("int8", 8, true);
            case "int16", "short" -> new Whole("int16", 16, true);
            case "int32", "int" -> INT32;
            case "int64", "long" -> INT64;
            case "uint8", "byte" -> new Whole("uint8", 8, false);
            case "uint16", "ushort" -> new Whole("uint16", 16, false);
            case "uint32", "uint" -> UINT32;
            case "uint64", "ulong" -> UINT64;
            case "char" -> CHAR;
            case "float32", "float", "single" -> FLOAT32;
            case "float64", "double" -> FLOAT64;
            case "bool", "boolean" -> BOOL;
            case "void" -> VOID;
            case "string" -> STRING;
            case "object" -> OBJECT;
            default -> null;
        };
    }

    /** The type to which two numeric operands are promoted. */
    static ObjectIrType wider(ObjectIrType left, ObjectIrType right) {
        if (left instanceof Real || right instanceof Real) {
            return FLOAT64;
        }
        return Stream.of(UINT64, INT64, UINT32)
                .filter(type -> type.equals(left) || type.equals(right))
                .findFirst()
                .orElse(INT32);
    }
}
