package dev.concerto.runtime.schema;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.text.InvalidJson;
import dev.concerto.text.Json;
import dev.concerto.text.TypeRef;
import dev.concerto.values.Values;
import dev.concerto.values.json.JsonValues;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The quick readers must give what the general ones give, on valid texts and on damaged ones. */
class QuickPathsTest {
    private static final int TEXTS = 30_000;
    private static final String NOISE = "{}[]\",:\\/ \n\t\0.-+eE019nulltrueé🎻'";
    private static final List<String> SAMPLES = List.of("""
            {"kind": "a", "n": -12, "x": 0.1, "tags": ["q\\"\\u00e9\\n", ""], "note": null, "part": {"on": true}}""", """
            {"part":{"on":false},"tags":[],"x":123456789.0123456789e-3,"n":999999999999999999,"kind":"b","note":"é","tries":2}""", """
            [{"a":1,"b":-0.0},{"a":9223372036854775808,"b":1e400},{"a\\"":[[]],"a":-0,"a":{}},0.3,1234567.89012345]""");

    private static Stream<String> texts() {
        Random random = new Random(1);
        return IntStream.range(0, TEXTS).mapToObj(i -> {
            StringBuilder text = new StringBuilder(SAMPLES.get(i % SAMPLES.size()));
            for (int changes = random.nextInt(3); changes > 0; changes--) {
                int place = random.nextInt(text.length());
                text.replace(
                        place,
                        place + random.nextInt(2),
                        random.nextInt(4) == 0 ? "" : "" + NOISE.charAt(random.nextInt(NOISE.length())));
            }
            return text.toString();
        });
    }

    /** As JSON, which tells an Int from a Float, and as it displays, which tells an Option from its content. */
    private static String outcome(Supplier<Object> reader) {
        try {
            Object value = reader.get();
            return JsonValues.write(value, 0) + Values.display(value);
        } catch (InvalidJson | SchemaMismatch e) {
            return "refused: " + e.getMessage();
        }
    }

    @Test
    void valuesAreReadAsJacksonReadsThem() {
        texts().forEach(text -> assertEquals(
                outcome(() -> JsonValues.fromTree(Json.parse(text))), outcome(() -> JsonValues.parse(text)), text));
    }

    @Test
    void stringsAreWrittenAsJacksonWritesThem() {
        for (char character = 0; character < 0x300; character++) {
            StringBuilder expected = new StringBuilder("\"a");
            tools.jackson.core.io.JsonStringEncoder.getInstance().quoteAsString(String.valueOf(character), expected);
            assertEquals(expected + "b\"", Json.quote("a" + character + "b"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"strict", "coerce", "partial"})
    void whatIsDecodedQuicklyIsDecodedAlike(String mode) {
        DataType type = Programs.typesOf("schemas: [{name: 'S', validation_mode: '" + mode + "', json_schema: " + """
                        {properties: {kind: {enum: ['a', 'b']}, n: {type: 'Int', description: 'a count'}, x: {type: 'number'},
                          tags: {type: 'array:string'}, note: {type: 'Option<String>'}, extra: {type: 'string'},
                          part: {properties: {on: {type: 'Bool'}}, required: ['on']}},
                         required: ['kind', 'n', 'x', 'tags', 'part']}}]""")
                .of(TypeRef.named("S"));
        List<String> quick =
                texts().filter(text -> type.decodeQuickly(text) != null).toList();
        assertTrue(quick.size() > TEXTS / 10, "only " + quick.size());
        for (String text : quick) {
            assertEquals(
                    outcome(() -> type.decode(Json.parse(text), Programs.NO_FUNCTIONS)),
                    outcome(() -> type.decodeQuickly(text)),
                    text);
        }
    }
}
