package dev.concerto.tests.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.concerto.ir.SymbolTable;
import dev.concerto.ir.Verifier;
import dev.concerto.runtime.calls.StandardNames;
import dev.concerto.runtime.schema.DataType;
import dev.concerto.runtime.schema.DataTypes;
import dev.concerto.runtime.schema.ReplyParser;
import dev.concerto.runtime.schema.SchemaMismatch;
import dev.concerto.runtime.schema.ShapeTable;
import dev.concerto.text.TypeRef;
import java.util.List;
import java.util.stream.Stream;

/** What finds a value in a model's reply, for a type of each kind. */
final class ReplyTarget implements Target {
    private static final String DECLARATIONS = """
            schema N { n: Int }
            enum Mood { Calm, Cross(Int), Mixed { calm: Float } }
            @coerce
            schema Loose { n: Int, x: Float, on: Bool, text: String, mood: Mood, pair: (Int, String) }
            @partial
            schema Tree { kind: "a" | "b", items: Array<N>, below: Array<Tree>, tags: Map<String, Int>, note?: String }
            fn main() {}
            """;

    private final List<DataType> types;

    ReplyTarget() {
        SymbolTable names = Verifier.verify(
                SourceTarget.compile(DECLARATIONS.getBytes(UTF_8)).module(), "f", StandardNames.INSTANCE);
        DataTypes declared = new DataTypes(names, new ShapeTable(names));
        types = Stream.of("N", "Loose", "Tree", "Mood", "Int", "Array<String>", "Any")
                .map(name -> declared.of(TypeRef.parse(name)))
                .toList();
    }

    @Override
    public void read(byte[] input) {
        String reply = new String(input, UTF_8);
        for (DataType type : types) {
            try {
                ReplyParser.read(reply, type, _ -> null);
            } catch (SchemaMismatch _) {
                // The model is asked again.
            }
        }
    }

    @Override
    public List<byte[]> seeds() {
        return Stream.of(
                        "{\"n\": 1}",
                        "<think>{\"n\":0}</think>Sure:\n```json\n{'n': 1, /* one */}\n```",
                        "{\"n\":\"1\",\"x\":\"2.5e3\",\"on\":\"true\",\"text\":7,\"mood\":{\"Cross\":[1]},\"pair\":[1,\"\\u00e9\"]}",
                        "See [1]: {\"kind\":\"a\",\"items\":[{\"n\":1.0}],\"below\":[{\"note\":null}],\"tags\":{\"k\":2}}",
                        "\"Calm\"",
                        "[\"a\", \"b\"]")
                .map(reply -> reply.getBytes(UTF_8))
                .toList();
    }
}
