package dev.concerto.ir;

import static dev.concerto.ir.Modules.function;
import static dev.concerto.ir.Modules.functions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SymbolTableTest {
    private static SymbolTable names(String... bodies) {
        return Modules.verify(Modules.read(functions(bodies)));
    }

    private static List<String> constantOrder(String... bodies) {
        return ConstantOrder.of(names(bodies)).stream().map(IrFunction::name).toList();
    }

    @Test
    void aClosureCapturesWhatItAndItsClosuresMention() {
        SymbolTable names = names(
                function("f", "PUSH arg:'$closure_0'", "a", "b", "unused"),
                function("$closure_0", "LOAD_LOCAL name:'a'; LOAD_LOCAL name:'len'; PUSH arg:'$closure_1'", "own"),
                function("$closure_1", "LOAD_LOCAL name:'b'; LOAD_LOCAL name:'own'"));
        assertEquals(
                List.of("a", "b"), names.localsOf(names.function("$closure_0")).captures());
        assertEquals(
                List.of("b", "own"),
                names.localsOf(names.function("$closure_1")).captures());
    }

    @Test
    void aLocalHidesAGlobalFromItsFirstStore() {
        SymbolTable names =
                names(function("f", "PUSH; CALL name:'len', argc:1; STORE_LOCAL name:'len'; LOAD_LOCAL name:'len'"));
        SymbolTable.Locals locals = names.localsOf(names.function("f"));
        assertFalse(locals.has("len", 1));
        assertTrue(locals.has("len", 3));
    }

    @Test
    void aTraitMethodIsFoundUnderItsType() {
        SymbolTable names = names(function("Dog::Animal::speak", "LOAD_LOCAL name:'self'"));
        assertTrue(names.localsOf(names.function("Dog::speak")).takesSelf());
    }

    @Test
    void constantsComeAfterThoseTheyReadThroughCalls() {
        assertEquals(
                List.of("$const_B", "$const_A"),
                constantOrder(
                        function("$const_A", "CALL name:'helper'"),
                        function("helper", "LOAD_LOCAL name:'B'; CALL name:'helper'"),
                        function("$const_B", "PUSH")));
    }

    @Test
    void refusesConstantsThatReadEachOther() {
        assertEquals(
                "constants depend on each other: B -> C -> B",
                Modules.refusal(functions(
                        function("$const_A", "LOAD_LOCAL name:'B'"),
                        function("$const_B", "LOAD_LOCAL name:'C'"),
                        function("$const_C", "LOAD_GLOBAL name:'B'"))));
    }

    @Test
    void aLongChainOfConstantsNeedsNoDeepStack() {
        int last = 20_000;
        List<String> order = constantOrder(IntStream.rangeClosed(0, last)
                .mapToObj(i -> function("$const_C" + i, i == last ? "PUSH" : "LOAD_LOCAL name:'C" + (i + 1) + "'"))
                .toArray(String[]::new));
        assertEquals(List.of("$const_C" + last, "$const_C0"), List.of(order.getFirst(), order.getLast()));
    }
}
