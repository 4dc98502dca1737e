package dev.concerto.ir;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.text.BadInput;
import dev.concerto.text.TypeRef;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IrReaderTest {
    private final IrModule current = Modules.parse(Modules.sample("current"));
    private final IrModule earlier = Modules.parse(Modules.sample("earlier"));

    @Test
    void bothSamplesVerify() {
        assertNotNull(Modules.verify(current).function("Hose::spray"));
        assertNotNull(Modules.verify(earlier).function("Gardener::greet"));
    }

    @Test
    void absentSectionsAreEmpty() {
        IrModule module = Modules.read("");
        assertEquals(List.of(), module.bodies());
        assertEquals(new IrModule.Header("0.1.0", "main", "", "main", "", ""), module.header());
    }

    @Test
    void declarationsMeanTheSameInBothDialects() {
        assertEquals(
                current.models().getFirst().config(),
                earlier.models().getFirst().config());
        assertEquals(
                current.models().getFirst().decorators(),
                earlier.models().getFirst().decorators());
        assertEquals(
                current.mcpServers().getFirst().config(),
                earlier.mcpServers().getFirst().config());
        assertEquals(
                current.hashmaps().getFirst().valueType(),
                earlier.hashmaps().getFirst().valueType());
        assertEquals(current.header().sourceFile(), earlier.header().sourceFile());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            CALL_AGENT agent:'M', method:'ask', argc:1 | CALL_MODEL model:'M', name:'ask', argc:1
            CALL_AGENT_SCHEMA agent:'M', schema:'S'    | CALL_MODEL_SCHEMA model:'M', schema:'S'
            CALL_AGENT_STREAM agent:'M'                | CALL_MODEL_STREAM model:'M'
            CALL_AGENT_CHAT agent:'M'                  | CALL_MODEL_CHAT model:'M'
            DB_GET db_name:'h'                         | HASH_MAP_GET hashmap_name:'h'
            DB_SET db_name:'h'                         | HASH_MAP_SET hashmap_name:'h'
            DB_DELETE db_name:'h'                      | HASH_MAP_DELETE hashmap_name:'h'
            DB_HAS db_name:'h'                         | HASH_MAP_HAS hashmap_name:'h'
            DB_QUERY db_name:'h'                       | HASH_MAP_QUERY hashmap_name:'h'
            TRY_BEGIN catch_offset:3                   | TRY_BEGIN offset:3
            CATCH error_type:'string'                  | CATCH type_name:'String'
            LOAD_CONST index:2                         | LOAD_CONST arg:2
            PUSH value:[1]                             | PUSH arg:[1]
            """)
    void instructionsMeanTheSameInBothDialects(String earlierForm, String currentForm) {
        assertEquals(
                Modules.read(Modules.functions(Modules.function("f", currentForm))),
                Modules.read(Modules.functions(Modules.function("f", earlierForm))));
    }

    @Test
    void toolSchemasDescribeTheirMethods() {
        IrFunction spray = current.tools().getFirst().methods().getFirst();
        assertEquals("Sprays water", spray.description());
        assertEquals("How much", spray.params().getFirst().description());
    }

    @Test
    void aStageWithoutParametersTakesInput() {
        assertEquals(
                List.of(new IrField("input", TypeRef.named("String"))),
                earlier.pipelines().getFirst().stages().getFirst().body().params());
    }

    @Test
    void aTestKeepsTheFailureItExpects() {
        assertEquals("frost", current.tests().getFirst().expectedFailure());
    }

    @Test
    void theSourceMapPlacesInstructionsWithoutASpan() {
        List<Instruction> code = earlier.functions().getFirst().instructions();
        assertEquals(new SourceSpan(9, 9), code.get(0).span());
        assertEquals(new SourceSpan(4, 2), code.get(1).span());
        assertNull(code.get(2).span());
    }

    @ParameterizedTest
    @CsvSource({"0.1.0, 0", "0.1.99, 0", "0.1.0-beta, 0", "0.0.1, 1", "0.77.0, 1"})
    void onlyAnotherMinorVersionWarns(String version, int count) {
        List<String> warnings = new ArrayList<>();
        IrReader.read("{\"version\":\"" + version + "\"}", Modules.FILE, warnings::add);
        assertEquals(count, warnings.size());
        warnings.forEach(warning -> assertTrue(warning.contains(version), warning));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"version":"1.1.0"} | IR version 1.1.0 cannot be run
            {"version":"new"}   | version `new` is not of the form MAJOR.MINOR.PATCH
            {}                  | `version` is missing
            []                  | expected an object, found an array
            """)
    void refusesWhatIsNotOurFormat(String text, String cause) {
        String message = assertThrows(BadInput.class, () -> Modules.parse(text)).getMessage();
        assertTrue(message.startsWith(Modules.FILE + ": " + cause), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            functions:{} | `functions` must be an array, not an object
            functions:[3] | function 0: expected an object, found the number 3
            functions:[{}] | function 0: `name` is missing
            functions:[{name:'f', locals:[1]}] | function `f`: `locals` must hold strings, not the number 1
            functions:[{name:'f', return_type:'A<'}] | function `f`: `return_type`: `A<` is not a type
            functions:[{name:'f', params:[{name:'a'},{name:'a'}]}] | function `f`: parameter `a`: the name is used twice
            constants:[{index:0},{index:0}] | constant 1: index 0 is used twice
            constants:[{type:'int', value:1.5}] | constant 0: the number 1.5 is not a value of the type Int
            constants:[{type:'Bed'}] | constant 0: a constant cannot have the type Bed
            schemas:[{name:'S', validation_mode:'lax'}] | schema `S`: `validation_mode` must be strict, partial or coerce, not `lax`
            models:[{name:'M', config:{timeout:-1}}] | model `M`: `config`: `timeout` must be a number that is not negative, not the number -1
            tests:[{description:'t', expect_fail:1}] | test 0: `expect_fail` must be true or false, not the number 1
            """)
    void refusesMalformedSections(String sections, String message) {
        assertEquals(message, Modules.refusal(sections));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            RETRUN | : unknown opcode `RETRUN`; did you mean `RETURN`?
            JUMP | (JUMP): `offset` is missing
            CAST | (CAST): `type_name` is missing
            LOAD_LOCAL name:4 | (LOAD_LOCAL): `name` must be a name, not the number 4
            POP span:[1] | (POP): `span` must be [line, column]
            JUMP offset:-1 | must be a whole number from 0 to 2147483647, not the number -1
            BUILD_ARRAY count:4294967296 | must be a whole number from 0 to 2147483647, not the number 4294967296
            """)
    void refusesMalformedInstructions(String code, String ending) {
        String message = Modules.refusal(Modules.functions(Modules.function("f", "PUSH; " + code)));
        assertTrue(message.startsWith("function `f`, instruction 1") && message.endsWith(ending), message);
    }

    @Test
    void aHugeConstantIndexAllocatesNothing() {
        assertEquals(
                1,
                Modules.read("constants:[{index:2147483647, value:1}]")
                        .constants()
                        .size());
    }
}
