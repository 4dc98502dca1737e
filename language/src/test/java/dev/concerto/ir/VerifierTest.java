package dev.concerto.ir;

import static dev.concerto.ir.Modules.function;
import static dev.concerto.ir.Modules.functions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerifierTest {
    private static final String DECLARATIONS = """
            models:[{name:'Poet'}], agents:[{name:'Shell', connector:'sh'}], hashmaps:[{name:'cache'}],
            schemas:[{name:'Verse'}], types:[{name:'Point', fields:[{name:'left'}, {name:'top'}]}],
            tools:[{name:'Pen', methods:[{name:'write', params:[{name:'text'}, {name:'ink', default:1}]}]}],
            """;

    private static String moduleWith(String code) {
        return DECLARATIONS + functions(function("main", code), function("twice", "PUSH", "value"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            LOAD_CONST arg:3 | there is no constant 3; the pool holds 0
            JUMP offset:2 | the target 2 is outside the function, which has 1 instruction
            JUMP_IF_TRUE offset:2147483647 | the target 2147483647 is outside the function, which has 1 instruction
            TRY_BEGIN offset:1 | the target 1 is outside the function, which has 1 instruction
            LOAD_LOCAL name:'cahce' | there is no name `cahce`; did you mean `cache`?
            LOAD_GLOBAL name:'nowhere' | there is no global `nowhere`
            CALL name:'twise' | there is no function `twise`; did you mean `twice`?
            CALL name:'twice' | `twice` takes 1 argument, not 0
            CALL_NATIVE name:'twice' | there is no function `twice`
            CALL_NATIVE name:'math::round' | `math::round` takes at least 1 argument, not 0
            CALL name:'std::math::round', argc:3 | `std::math::round` takes at most 2 arguments, not 3
            CALL_MODEL model:'Poem' | there is no model `Poem`; did you mean `Poet`?
            CALL_MODEL_SCHEMA model:'Poet', schema:'Vers' | there is no schema `Vers`; did you mean `Verse`?
            CALL_METHOD name:'execute_with_schema', schema:'Ode' | there is no schema `Ode`
            CALL_TOOL tool:'Brush', name:'paint' | there is no tool `Brush`
            CALL_TOOL tool:'Pen', name:'wrte' | there is no method `Pen::wrte`; did you mean `Pen::write`?
            CALL_TOOL tool:'Pen', name:'write', argc:3 | `write` takes at most 2 arguments, not 3
            HASH_MAP_GET hashmap_name:'Poet' | there is no hashmap `Poet`
            BUILD_STRUCT type_name:'Line', count:0 | there is no type `Line`, and `arg` names no fields
            BUILD_STRUCT type_name:'Point', count:3 | `Point` has 2 fields, not 3
            BUILD_STRUCT type_name:'Point', count:2, arg:['top'] | `arg` must list the names of 2 fields
            BUILD_STRUCT type_name:'Point', count:2, arg:['top','top'] | the field `top` is given twice
            BUILD_STRUCT type_name:'Point', count:1, arg:['lefd'] | `Point` has no field `lefd`; did you mean `left`?
            LISTEN_BEGIN name:'Poet' | there is no agent `Poet`
            LISTEN_BEGIN name:'Shell', arg:'$listen_9' | `arg` must name an entry of `listens`
            MOCK_MODEL name:'Nobody' | there is no model `Nobody`
            POP | it needs 1 value, but the stack holds 0
            CALL | it needs 1 value, but the stack holds 0
            TRY_END | no TRY_BEGIN is open here
            BUILD_ARRAY count:2147483647 | it needs 2147483647 values, but the stack holds 0
            BUILD_MAP count:2147483647 | it needs 4294967294 values, but the stack holds 0
            CALL_METHOD name:'m', argc:2147483647 | it needs 2147483648 values, but the stack holds 0
            """)
    void namesTheInstructionAndTheCause(String code, String cause) {
        assertEquals(
                "function `main`, instruction 0 (" + code.replaceFirst(" .*", "") + "): " + cause,
                Modules.refusal(moduleWith(code)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "JUMP offset:1",
                "RETURN; POP",
                "PUSH; CALL_TOOL tool:'Pen', name:'write', argc:1",
                "CALL_TOOL tool:'HttpTool', name:'get'",
                "PUSH; PUSH; BUILD_STRUCT type_name:'Message', count:2",
                "PUSH; BUILD_STRUCT type_name:'Undeclared', count:1, arg:['a']",
                "LOAD_GLOBAL name:'later'; STORE_GLOBAL name:'later'",
                "CALL_MODEL_SCHEMA model:'Poet', schema:'Array<Verse>'"
            })
    void accepts(String code) {
        assertNotNull(Modules.verify(Modules.read(moduleWith(code))).function("main"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            functions:[{name:'f'}, {name:'f'}] | function `f` is declared twice
            types:[{name:'T'}, {name:'T'}] | type `T` is declared twice
            types:[{name:'T', variants:[{name:'A'}, {name:'A'}]}] | variant `T::A` is declared twice
            schemas:[{name:'S'}, {name:'S'}] | schema `S` is declared twice
            connections:[{name:'c'}, {name:'c'}] | connection `c` is declared twice
            models:[{name:'x'}], ledgers:[{name:'x'}] | ledger `x`: the name is declared twice
            models:[{name:'M', tools:['Saw']}] | model `M`: there is no tool `Saw`
            models:[{name:'M', memory:'past'}] | model `M`: there is no memory or hashmap `past`
            schemas:[{name:'S', validator:'judge'}] | schema `S`: there is no function `judge`
            """)
    void refusesDeclarationsThatDoNotFit(String sections, String message) {
        assertEquals(message, Modules.refusal(sections));
    }

    @Test
    void checksBodiesThatAreNotFunctions() {
        String broken = function("step", "ADD");
        assertTrue(Modules.refusal("pipelines:[{name:'P', stages:[" + broken + "]}]")
                .startsWith("function `P::step`"));
        assertTrue(
                Modules.refusal("tools:[{name:'T', methods:[" + broken + "]}]").startsWith("function `T::step`"));
    }

    @Test
    void everyPlaceThatMakesAClosureMustHaveItsCaptures() {
        assertEquals(
                "function `g`, instruction 0 (PUSH): `$closure_0` captures `x`, which is not a local here",
                Modules.refusal(functions(
                        function("$closure_0", "LOAD_LOCAL name:'x'"),
                        function("f", "PUSH arg:'$closure_0'", "x"),
                        function("g", "PUSH arg:'$closure_0'"))));
    }

    @Test
    void refusesAbsurdlyNestedClosures() {
        String[] chain = IntStream.range(0, 5000)
                .mapToObj(i -> function(i == 0 ? "main" : "$closure_" + i, "PUSH arg:'$closure_" + (i + 1) + "'"))
                .toArray(String[]::new);
        assertEquals("function `$closure_1001`: closures nest deeper than 1000", Modules.refusal(functions(chain)));
    }
}
