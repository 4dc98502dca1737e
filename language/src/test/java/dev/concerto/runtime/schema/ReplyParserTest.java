package dev.concerto.runtime.schema;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.text.Json;
import dev.concerto.text.TypeRef;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.json.JsonValues;
import java.io.IOException;
import java.io.InputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReplyParserTest {
    private final DataTypes types = Programs.typesOf("""
            types: [{name: 'N', fields: [{name: 'n', type: 'Int'}]},
                    {name: 'Doc', fields: [{name: 'doc', type: 'String'}]},
                    {name: 'Items', fields: [{name: 'items', type: 'Array<N>'}]}]""");

    private String read(String type, String reply) {
        return JsonValues.write(ReplyParser.read(reply, types.of(TypeRef.parse(type)), Programs.NO_FUNCTIONS), 0);
    }

    private ErrorValue refusal(String type, String reply) {
        ErrorValue error =
                assertThrows(SchemaMismatch.class, () -> read(type, reply)).error();
        assertEquals(reply, error.field("raw_response").toString());
        return error;
    }

    @TestFactory
    Stream<DynamicTest> labelledReplies() throws IOException {
        try (InputStream in = getClass().getResourceAsStream("replies.json")) {
            return Json.parse(new String(in.readAllBytes(), UTF_8))
                    .path("replies")
                    .valueStream()
                    .map(row -> DynamicTest.dynamicTest(Json.text(row, "name"), () -> {
                        if (row.path("want").isNull()) {
                            refusal(Json.text(row, "schema"), Json.text(row, "reply"));
                        } else {
                            assertEquals(
                                    Json.write(row.path("want")),
                                    read(Json.text(row, "schema"), Json.text(row, "reply")));
                        }
                    }));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "```JSON\n{\"n\":1}\n```",
                "<thinking>maybe {\"n\":0}</thinking>{\"n\":1}",
                "maybe {\"n\":0}</think>{\"n\":1}",
                "See [the docs](x), [2] and {this}. It's {\"n\":1}, I repeat: {\"n\": 1.0}",
                "Here: {\"n\": 1 // it's not }\n}"
            })
    void findsTheValue(String reply) {
        assertEquals("{\"n\":1}", read("N", reply));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "[{\"n\":1}, {\"n\":",
                "<think>{\"n\":1}",
                "{\"n\":1,\"n\":2}",
                "{\"n\":1} no, {\"n\":",
                "{\"a\": {\"n\":1} oops}"
            })
    void neverGuesses(String reply) {
        assertTrue(refusal("N", reply).hasTypeNamed("SchemaError::ParseError"));
    }

    @Test
    void namesTheItemThatLacksAField() {
        ErrorValue error = refusal("Items", "{\"items\":[{\"n\":1},{\"m\":2}]}");
        assertTrue(error.hasTypeNamed("SchemaError::MissingField"));
        assertEquals("`items[1].n`: a required field is missing", error.toString());
    }

    @Test
    void leavesTagsAndFencesInStringsAlone() {
        String json = "{\"doc\":\"<think>a</think> ```x``` }\"}";
        assertEquals(json, read("Doc", "Sure:\n```json\n" + json + "\n```"));
    }

    @Test
    void findsAScalar() {
        assertEquals("7", read("Int", "<think>6?</think> 7"));
        assertEquals("7", read("Int", "It is\n```json\n7\n```"));
    }
}
