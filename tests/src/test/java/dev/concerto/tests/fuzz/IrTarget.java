package dev.concerto.tests.fuzz;

import dev.concerto.ir.IrListing;
import dev.concerto.ir.IrModule;
import dev.concerto.ir.IrReader;
import dev.concerto.ir.IrWriter;
import dev.concerto.ir.SymbolTable;
import dev.concerto.ir.Verifier;
import dev.concerto.runtime.calls.StandardNames;
import dev.concerto.runtime.schema.DataTypes;
import dev.concerto.runtime.schema.ShapeTable;
import dev.concerto.text.BadInput;
import dev.concerto.text.Json;
import dev.concerto.text.TextFiles;
import dev.concerto.text.TypeRef;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The IR reader, and all that looks at a module before it runs. */
final class IrTarget implements Target {
    private static final int LONGEST_SEED = 12_000;

    @Override
    public void read(byte[] input) {
        IrModule module = IrReader.read(TextFiles.decode(input, "f"), "f", _ -> {});
        new IrListing(module).text();
        SymbolTable names = Verifier.verify(module, "f", StandardNames.INSTANCE);
        DataTypes types = new DataTypes(names, new ShapeTable(names));
        module.schemas()
                .forEach(schema -> types.of(TypeRef.named(schema.name())).jsonSchema());
    }

    static void assertValid(IrModule made) {
        try {
            Verifier.verify(IrReader.read(IrWriter.write(made), "f", _ -> {}), "f", StandardNames.INSTANCE);
        } catch (BadInput e) {
            throw new AssertionError("accepted, but its IR is not: " + e.getMessage(), e);
        }
    }

    @Override
    public List<byte[]> seeds() throws IOException {
        Stream<byte[]> compiled = new SourceTarget()
                .seeds().stream()
                        .map(source -> SourceTarget.compile(source).module())
                        .filter(Objects::nonNull)
                        .map(module -> Json.bytes(Json.parse(IrWriter.write(module))))
                        .filter(ir -> ir.length < LONGEST_SEED);
        return Stream.concat(compiled, Target.files(Path.of("../language/src/test/resources"), ".conc-ir").stream())
                .toList();
    }
}
