package dev.concerto.ir;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IrWriterTest {
    private static void assertReadsBack(IrModule module) {
        assertEquals(module, Modules.parse(IrWriter.write(module)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"current", "earlier"})
    void bothDialectsReadBack(String dialect) {
        assertReadsBack(Modules.parse(Modules.sample(dialect)));
    }

    @Test
    void whatVersionTwoAddsReadsBack() {
        assertReadsBack(Modules.read("""
                types: [{name: 'T', fields: [{name: 'a', type: '"x" | "y"', required: false, default: null}]}],
                schemas: [{name: 'T', json_schema: {}, validation_mode: 'partial+coerce', validator: 'f'}],
                functions: [{name: 'f', source_file: 'a/b.conc', params: [{name: 'p', type: 'fn(Int) -> (Int, Bool)', default: [1]}],
                    instructions: [{op: 'CONCAT', count: 0, span: [1, 2, 3, 4]}, {op: 'RACE', count: 1}, {op: 'PARALLEL_FOR'}]}],
                models: [{name: 'M', decorators: [{name: 'd', args: [1, {'1': {a: 2}}, {max: 3}, 'x']}]}],
                tests: [{description: 'a', expect_fail: true}, {description: 'b', expect_fail: true, expect_fail_message: 'c'}]
                """));
    }

    @Test
    void floatsKeepTheirValues() {
        assertReadsBack(Modules.read("""
                constants: [{value: 1e999}, {value: -1e999}, {value: -0.0}, {value: 6.0}, {value: 5e-324}, {value: [1e999]}]
                """));
    }

    @Test
    void anInstructionTakesOneLine() {
        IrModule module = Modules.read("""
                source_file: 'a.conc',
                functions: [{name: 'main', instructions: [
                    {op: 'PUSH', value: [{a: 1}], span: [2, 5]}, {op: 'CALL_AGENT', agent: 'M', name: 'execute', argc: 1}]}]
                """);
        String text = IrWriter.write(module, name -> "../" + name);
        assertTrue(text.contains("""
                      "instructions": [
                        {"op": "PUSH", "arg": [{"a": 1}], "span": [2, 5]},
                        {"op": "CALL_MODEL", "model": "M", "method": "execute", "argc": 1}
                      ]
                """), text);
        assertEquals("../a.conc", Modules.parse(text).header().sourceFile());
    }
}
