package dev.concerto.runtime.schema;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.ir.IrField;
import dev.concerto.text.BadInput;
import dev.concerto.text.Json;
import dev.concerto.text.TypeRef;
import dev.concerto.values.Equality;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.Values;
import dev.concerto.values.json.JsonValues;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DataTypesTest {
    private static DataType schema(String mode, String jsonSchema) {
        return Programs.typesOf(
                        "schemas: [{name: 'S', validation_mode: '" + mode + "', json_schema: " + jsonSchema + "}]")
                .of(TypeRef.named("S"));
    }

    private static String decode(DataType type, String json) {
        return Values.display(type.decode(Json.parseLeniently(json), Programs.NO_FUNCTIONS));
    }

    private static ErrorValue refusal(DataType type, String json) {
        return assertThrows(SchemaMismatch.class, () -> decode(type, json)).error();
    }

    private static void assertSchema(String expected, DataType type) {
        assertEquals(Json.write(Json.parseLeniently(expected)), Json.write(type.jsonSchema()));
    }

    @Test
    void fillsDefaultsAndOptionsAndDropsTheRest() {
        DataType type = schema("strict", """
                {properties: {n: {type: 'Int'}, x: {type: 'number'}, note: {type: 'string'}, tag: {type: 'Option<String>'},
                              tries: {type: 'int', default: 3}},
                 required: ['n', 'x', 'tag']}""");
        assertEquals(
                "S {n: 3, x: 2, note: None, tag: None, tries: 3}",
                decode(type, "{n: 3.0, x: 2, note: null, tries: null, more: 1}"));
        assertEquals(
                "{\"n\":3,\"x\":2.0,\"note\":\"a\",\"tag\":\"b\",\"tries\":1}",
                JsonValues.write(
                        type.decode(
                                Json.parseLeniently("{n: 3.0, x: 2, note: 'a', tag: 'b', tries: 1}"),
                                Programs.NO_FUNCTIONS),
                        0));
    }

    @Test
    void listsEveryFaultUnderTheVariantOfTheFirst() {
        DataType type = schema("strict", """
                {properties: {label: {enum: ['a', 'b']}, counts: {type: 'array:int'}, on: {type: 'Bool'}},
                 required: ['label', 'counts', 'on']}""");
        ErrorValue error = refusal(type, "{label: 'c', counts: [1, 2.5]}");
        assertTrue(error.hasTypeNamed("SchemaError::EnumViolation"));
        assertEquals("[a, b]", error.field("allowed").toString());
        assertEquals(
                "`label`: expected one of \"a\", \"b\", but got the string \"c\"; "
                        + "`counts[1]`: expected Int, but got the number 2.5; `on`: a required field is missing",
                error.toString());
    }

    @Test
    void aReplyCannotKeepAPatternBacktracking() {
        DataType type =
                schema("strict", "{properties: {a: {type: 'String', pattern: '^(b|(.*a){25})$'}}, required: ['a']}");
        assertEquals("S {a: b}", decode(type, "{a: 'b'}"));
        String refusal = refusal(type, "{a: '" + "a".repeat(60) + "!'}").toString();
        assertTrue(refusal.contains("`a`") && refusal.contains("too many steps"), refusal);
    }

    @Test
    void coercesAndLeavesOutByMode() {
        String fields = "{properties: {n: {type: 'integer', minimum: 5}, on: {type: 'Bool'}}, required: ['n', 'on']}";
        assertEquals("S {n: 42, on: true}", decode(schema("coerce", fields), "{n: '42', on: 'true'}"));
        assertEquals("S {n: Some(42), on: None}", decode(schema("partial+coerce", fields), "{n: '42'}"));
        assertTrue(refusal(schema("partial", fields), "{n: '42'}").hasTypeNamed("SchemaError::TypeMismatch"));
        assertTrue(
                refusal(schema("coerce", fields), "{n: '4', on: true}").hasTypeNamed("SchemaError::ValidationFailed"));
    }

    @Test
    void writesNestedSchemasInPlaceAndRecursiveOnesAsDefinitions() {
        DataTypes types = Programs.typesOf("""
                schemas: [{name: 'Tree', json_schema: {properties: {at: {type: 'Place'}, kids: {type: 'Array<Tree>'}}, required: ['kids']}},
                          {name: 'Place', json_schema: {properties: {city: {type: 'String'}}, required: ['city']}}]""");
        DataType tree = types.of(TypeRef.named("Tree"));
        String body = """
                type: 'object', properties: {at: {type: 'object', properties: {city: {type: 'string'}}, required: ['city']},
                kids: {type: 'array', items: {$ref: '#/$defs/Tree'}}}, required: ['kids']""";
        assertSchema("{" + body + ", $defs: {Tree: {" + body + "}}}", tree);
        assertEquals(
                "Tree {at: None, kids: [Tree {at: Some(Place {city: Oslo}), kids: []}]}",
                decode(tree, "{kids: [{at: {city: 'Oslo'}, kids: []}]}"));
    }

    @Test
    void readsReferencesTitlesAndChoices() {
        DataType type = schema("strict", """
                {properties: {p: {$ref: '#/$defs/Point'}, q: {title: 'Size', properties: {w: {type: ['integer', 'null']}}},
                              r: {oneOf: [{type: 'Int'}, {type: 'Float', minimum: 10}, {type: 'String', pattern: '^a'}]}},
                 required: ['p', 'q', 'r'], $defs: {Point: {properties: {x: {type: 'Int'}}, required: ['x']}}}""");
        assertEquals(
                "S {p: Point {x: 1}, q: Size {w: Some(2)}, r: ab}", decode(type, "{p: {x: 1}, q: {w: 2}, r: 'ab'}"));
        assertEquals(
                "r", refusal(type, "{p: {x: 1}, q: {}, r: 'b'}").field("field").toString());
        assertEquals(
                "r", refusal(type, "{p: {x: 1}, q: {}, r: 11}").field("field").toString());
    }

    @Test
    void readsBackWhatValuesWrite() {
        DataType type = Programs.typesOf("""
                types: [{name: 'E', kind: 'enum', variants: [{name: 'Unit'}, {name: 'One', data: [{type: 'Int'}]},
                    {name: 'Two', data: [{type: 'Int'}, {type: 'E'}]}, {name: 'Rec', data: [{name: 'x', type: 'Float'}]}]}]""").of(TypeRef.parse("(Array<E>, Map<Int, Result<Bool, String>>)"));
        Object value = type.decode(Json.parseLeniently("""
                [['Unit', {variant: 'One', data: 1}, {variant: 'Two', data: [2, 'Unit']}, {variant: 'Rec', data: {x: 1.5}}],
                 {'1': {ok: true}, '2': {err: 'no'}}]"""), Programs.NO_FUNCTIONS);
        assertEquals(
                "[[E::Unit, E::One(1), E::Two(2, E::Unit), E::Rec {x: 1.5}], {1: Ok(true), 2: Err(no)}]",
                value.toString());
        assertTrue(Equality.equal(value, type.decode(JsonValues.toTree(value), Programs.NO_FUNCTIONS)));
    }

    @Test
    void describesParameters() {
        DataType type = Programs.typesOf("types: []")
                .ofParameters(List.of(
                        new IrField("query", TypeRef.named("String"), true, null, "What to find"),
                        new IrField("limit", TypeRef.named("Int"), true, Json.NODES.numberNode(10L), "")));
        assertSchema("""
                {type: 'object', properties: {query: {type: 'string', description: 'What to find'}, limit: {type: 'integer', default: 10}},
                 required: ['query']}""", type);
        assertEquals("Arguments {query: a, limit: 10}", decode(type, "{query: 'a'}"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{properties: {a: {$ref: 'other.json'}}}",
                "{properties: {a: {$ref: '#/$defs/Absent'}}}",
                "{properties: {a: 5}}",
                "{properties: {a: {type: 'Array<'}}}",
                "{properties: {a: {pattern: '('}}}",
                "{properties: {}, required: 'a'}",
                "{anyOf: [{$ref: '#'}]}",
                "{not: {type: 'S'}}"
            })
    void refusesAMalformedSchemaByName(String jsonSchema) {
        assertTrue(assertThrows(BadInput.class, () -> schema("strict", jsonSchema))
                .getMessage()
                .startsWith("schema `S`: "));
    }
}
