package dev.concerto.runtime.schema;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.concerto.ir.IrField;
import dev.concerto.ir.SymbolTable;
import dev.concerto.text.TypeRef;
import dev.concerto.values.Shape;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The data types of one program, cached for all contexts that share it. */
public final class DataTypes {
    private final TypeForms forms;
    private final Map<TypeRef, DataType> known = new HashMap<>();

    /** Throws {@link BadInput} for a malformed schema, so that it is refused before anything runs. */
    public DataTypes(SymbolTable names, ShapeTable shapes) {
        forms = new TypeForms(names, shapes);
        names.module().schemas().forEach(forms::schema);
        forms.complete();
    }

    /** An undeclared type accepts any JSON. */
    @TruffleBoundary
    public synchronized DataType of(TypeRef type) {
        return known.computeIfAbsent(type, _ -> completed(forms.of(type, false)));
    }

    /** An object with one member for each parameter, which decodes to a struct of the arguments in their order. */
    @TruffleBoundary
    public synchronized DataType ofParameters(List<IrField> params) {
        return completed(forms.struct(
                Shape.struct("Arguments", params.stream().map(IrField::name).toList()), params));
    }

    private DataType completed(TypeForm form) {
        forms.complete();
        return new DataType(form);
    }
}
