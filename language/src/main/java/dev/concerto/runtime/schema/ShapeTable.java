package dev.concerto.runtime.schema;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.concerto.ir.IrModule;
import dev.concerto.ir.SymbolTable;
import dev.concerto.library.BuiltinType;
import dev.concerto.library.Library;
import dev.concerto.values.Shape;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Interns the shape of each struct, schema and variant of a program. */
public final class ShapeTable {
    private static final Map<String, Shape> BUILTIN = Library.STANDARD.types().stream()
            .filter(type -> !type.isError())
            .collect(Collectors.toUnmodifiableMap(
                    BuiltinType::name, type -> Shape.struct(type.name(), type.fieldNames())));

    private final SymbolTable names;
    private final Map<String, Shape> known = new ConcurrentHashMap<>();

    public ShapeTable(SymbolTable names) {
        this.names = names;
    }

    /** The shape of a struct that the library declares. */
    @TruffleBoundary
    public static Shape builtin(String name) {
        return requireNonNull(BUILTIN.get(name), name);
    }

    /** Null when nothing of this name has fields. A program's own type hides the library's. */
    @TruffleBoundary
    public @Nullable Shape of(String name) {
        int angle = name.indexOf('<');
        Shape base = angle < 0 ? null : of(name.substring(0, angle));
        if (base != null) {
            return base;
        }
        if (names.type(name) == null && names.schema(name) == null && names.variant(name) == null) {
            return BUILTIN.get(name);
        }
        List<String> fields = names.fieldsOf(name);
        return fields == null ? null : known.computeIfAbsent(name, _ -> create(name, fields));
    }

    private Shape create(String name, List<String> fields) {
        IrModule.Variant variant = names.variant(name);
        if (variant == null) {
            return Shape.struct(name, fields);
        }
        String type = name.substring(0, name.length() - ("::" + variant.name()).length());
        return Shape.variant(type, variant.name(), fields, variant.isPositional());
    }
}
