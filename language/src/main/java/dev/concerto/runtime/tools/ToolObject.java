package dev.concerto.runtime.tools;

import static java.util.Objects.requireNonNullElse;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.concerto.ir.IrField;
import dev.concerto.ir.IrFunction;
import dev.concerto.ir.IrModule;
import dev.concerto.runtime.schema.DataType;
import dev.concerto.runtime.schema.ProgramDefinitions;
import dev.concerto.values.DeclaredObject;
import dev.concerto.values.FunctionValue;
import dev.concerto.values.Nil;
import dev.concerto.values.StructValue;
import dev.concerto.values.Text;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A tool that the program declares, with the state in its fields. */
public final class ToolObject extends DeclaredObject implements ToolSource {
    private final IrModule.Tool definition;
    private final ProgramDefinitions program;
    private final Map<String, Object> fields = new HashMap<>();
    private @Nullable List<Offer> offers;

    public ToolObject(IrModule.Tool definition, ProgramDefinitions program) {
        super("tool", "Tool", definition.name());
        this.definition = definition;
        this.program = program;
        definition
                .fields()
                .forEach(field -> fields.put(field.name(), requireNonNullElse(program.defaultOf(field), Nil.VALUE)));
    }

    @Override
    public String typeName() {
        return name();
    }

    @TruffleBoundary
    public @Nullable Object field(String name) {
        return fields.getOrDefault(name, name.equals("description") ? Text.of(definition.description()) : null);
    }

    public ProgramDefinitions program() {
        return program;
    }

    public List<String> fieldNames() {
        return definition.fields().stream().map(IrField::name).toList();
    }

    /** Stores a value without marking it shared. The caller has marked it, or hands over the only reference. */
    @TruffleBoundary
    public void put(String name, Object value) {
        fields.put(name, value);
    }

    /** Offers only the methods that have a description, or all of them if none has. */
    @Override
    public List<Offer> offers() {
        if (offers == null) {
            boolean described = definition.methods().stream()
                    .anyMatch(method -> !method.description().isEmpty());
            offers = definition.methods().stream()
                    .filter(method -> !described || !method.description().isEmpty())
                    .map(this::offer)
                    .toList();
        }
        return offers;
    }

    private Offer offer(IrFunction method) {
        DataType parameters = program.dataTypes().ofParameters(method.paramsWithoutSelf());
        String description = method.description().isEmpty() ? definition.description() : method.description();
        return new Offer(name(), method.name(), description, parameters.jsonSchema(), json -> {
            StructValue given = (StructValue) parameters.decode(json, program::function);
            Object[] arguments = new Object[given.shape().size() + 1];
            Arrays.setAll(arguments, i -> i == 0 ? this : given.get(i - 1));
            return new FunctionValue(program.code(method)).call(arguments);
        });
    }
}
