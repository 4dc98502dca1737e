package dev.concerto.runtime.schema;

import dev.concerto.ir.IrReader;
import dev.concerto.ir.PredefinedNames;
import dev.concerto.ir.SymbolTable;
import dev.concerto.ir.Verifier;
import dev.concerto.text.Json;
import dev.concerto.values.FunctionValue;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** The data types of a module that has only the given sections. */
final class Programs {
    static final Function<String, FunctionValue> NO_FUNCTIONS = name -> {
        throw new AssertionError("no validator was expected, but got " + name);
    };

    private static final PredefinedNames NOTHING = new PredefinedNames() {
        @Override
        public Set<String> names() {
            return Set.of();
        }

        @Override
        public Arity arity(String name) {
            return null;
        }

        @Override
        public List<String> fields(String type) {
            return null;
        }

        @Override
        public boolean isTool(String name) {
            return false;
        }
    };

    private Programs() {}

    /** The sections are lenient JSON. */
    static DataTypes typesOf(String sections) {
        String ir = Json.write(Json.parseLeniently(
                "{version: '0.1.0', functions: [{name: 'main'}, {name: 'check', params: [{name: 'value'}]}], "
                        + sections + "}"));
        SymbolTable names = Verifier.verify(IrReader.read(ir, "test", _ -> {}), "test", NOTHING);
        return new DataTypes(names, new ShapeTable(names));
    }
}
