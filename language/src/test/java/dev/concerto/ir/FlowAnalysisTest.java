package dev.concerto.ir;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FlowAnalysisTest {
    private static FlowAnalysis flow(String code) {
        return new FlowAnalysis(Modules.read(Modules.functions(Modules.function("f", code)))
                .functions()
                .getFirst());
    }

    @Test
    void followsValuesThroughDupAndSwap() {
        FlowAnalysis flow = flow("PUSH; CALL name:'g'; SWAP; DUP; RETURN; POP");
        assertEquals(3, flow.height(4));
        assertEquals(
                List.of(0, 0, 1),
                IntStream.range(0, 3)
                        .mapToObj(depth -> flow.operand(4, depth).producer())
                        .toList());
        assertTrue(flow.operand(4, 2).fromCall());
        assertFalse(flow.isReachable(5));
    }

    @Test
    void valuesOfTwoBranchesMerge() {
        FlowAnalysis flow = flow("PUSH; JUMP_IF_FALSE offset:4; PUSH; JUMP offset:5; CALL name:'g'; POP");
        assertTrue(flow.isJoin(5) && flow.isMerged(2) && flow.isMerged(4));
        assertEquals(FlowAnalysis.UNKNOWN, flow.operand(5, 0).producer());
        assertTrue(flow.operand(5, 0).fromCall());
    }

    @Test
    void aLoopThatLeavesValuesBehindKeepsItsHeight() {
        assertEquals(0, flow("PUSH; JUMP offset:0").height(0));
    }

    @Test
    void aLoopThatEatsTheStackIsRefused() {
        assertEquals(
                "function `f`, instruction 2 (POP): it needs 1 value, but the stack holds 0",
                assertThrows(InstructionFault.class, () -> flow("PUSH; PUSH; POP; JUMP offset:2"))
                        .getMessage());
    }

    @Test
    void aValueThatOnlyOnePathPushesCannotBeUsed() {
        assertThrows(InstructionFault.class, () -> flow("PUSH; JUMP_IF_TRUE offset:3; PUSH; POP"));
    }

    @Test
    void aCatchGetsTheStackOfItsTryAndTheError() {
        FlowAnalysis flow = flow("PUSH; TRY_BEGIN offset:5; PUSH; PUSH; THROW; CATCH");
        assertEquals(new FlowAnalysis.Handler(1, 5, 1, 1, null), flow.handler(4));
        assertEquals(2, flow.height(5));
        assertNull(flow.handler(5));
    }

    @Test
    void aJumpOutOfATryEndsItsHandler() {
        FlowAnalysis flow = flow("TRY_BEGIN offset:2; JUMP offset:4; CATCH; RETURN; PUSH");
        assertNotNull(flow.handler(1));
        assertNull(flow.handler(4));
    }

    @Test
    void catchesChainPastATryInsideOne() {
        FlowAnalysis flow = flow("""
                TRY_BEGIN offset:3; TRY_END; JUMP offset:13;
                CATCH type_name:'A'; POP;
                  TRY_BEGIN offset:8; TRY_END; JUMP offset:10; CATCH type_name:'B'; POP;
                JUMP offset:13;
                CATCH type_name:'C'; POP""");
        assertEquals(List.of(11, -1, -1), List.of(flow.nextCatch(3), flow.nextCatch(8), flow.nextCatch(11)));
    }

    @Test
    void aStackOfAHundredThousandValuesIsFine() {
        assertEquals(100_000, flow("PUSH;".repeat(100_000) + "RETURN").height(100_000));
    }
}
