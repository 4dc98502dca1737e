package dev.concerto.tests.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.concerto.tests.fixtures.CommandFixture;
import dev.concerto.tests.fixtures.Outcome;
import dev.concerto.text.Json;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mcode's instructions. Before each row, the slots from 1 hold 7, -2, "é日", true, null, an array [7] and a record. */
class McodeTest extends CommandFixture {
    private static final String SETUP = """
            ['int',1,7], ['LOADI',2,-2], ['LOADK',3,'é日'], ['true',4], ['null',5], ['array',6,0], ['push',6,1], ['record',7,0]""";
    private static final String PRINT = """
            ['access',10,{kind:'name',name:'print',make:'intrinsic'}], ['frame',11,10,1], ['setarg',11,1,9], ['invoke',11,10]""";

    private Outcome runMain(String instructions) {
        String module =
                "{main:{name:'top', nr_slots:12, instructions:[" + SETUP + "," + instructions + "," + PRINT + "]}}";
        write("m.mcode", Json.write(Json.parseLeniently(module)));
        return concerto("run", "m.mcode");
    }

    /** The result is slot 9. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            add ADD add_int add_float | 1,2 | 5
            subtract SUB sub_int sub_float | 1,2 | 9
            multiply MUL mul_int mul_float | 1,2 | -14
            divide DIV div_int div_float | 1,2 | -3.5
            modulo MOD mod_int mod_float | 1,2 | 1
            pow POW | 2,1 | -128
            negate NEG neg_int neg_float | 2 | 2
            bitand | 1,2 | 6
            bitor | 1,2 | -1
            bitxor | 1,2 | -7
            bitnot | 1 | -8
            shl | 2,1 | -256
            shr | 2,1 | -1
            ushr | 2,1 | 33554431
            concat | 3,3 | é日é日
            length | 3 | 2
            length | 6 | 1
            not | 5 | true
            and | 4,5 | null
            or | 5,4 | true
            move MOVE | 6 | [7]
            true LOADTRUE | 1,1 | true
            false LOADFALSE | 1,1 | false
            null LOADNULL | 1,1 | null
            eq EQ eq_int eq_float is_identical | 1,1 | true
            eq eq_text eq_bool is_identical | 6,7 | false
            ne NEQ ne_int ne_float ne_text ne_bool | 6,6 | false
            lt LT lt_int lt_float le LE le_int le_float | 2,1 | true
            gt GT gt_int gt_float ge GE ge_int ge_float | 2,1 | false
            le_text ge_text | 3,3 | true
            lt_text gt_text | 3,3 | false
            le_bool ge_bool | 4,4 | true
            lt_bool gt_bool | 4,4 | false
            is_int is_num | 1 | true
            is_text is_bool is_null | 1 | false
            is_text | 3 | true
            is_bool | 4 | true
            is_null | 5 | true
            pop | 6 | 7
            load_index load_dynamic | 6,1 | null
            load_field | 7,'absent' | null
            """)
    void eachSpellingGivesItsValue(String spellings, String operands, String value) {
        for (String word : spellings.split(" ", -1)) {
            assertEquals(Outcome.printing(value + "\n"), runMain("['" + word + "',9," + operands + "]"), word);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            ['access',8,1.5], ['is_int',9,8] | false
            ['int',8,1], ['move',9,6], ['store_index',6,2,8], ['store_dynamic',6,3,8] | [7, é日]
            ['store_field',7,1,'a'], ['store_dynamic',7,7,3], ['move',9,7] | {"a": 7, "é日": ...}
            ['move',9,1], ['jump','x'], ['move',9,2], 'x' | 7
            ['move',9,1], ['JMP','x'], ['move',9,2], ['LABEL','x'] | 7
            ['move',9,1], ['JMPTRUE',4,'x'], ['move',9,2], 'x', ['jump_true',5,'y'], ['negate',9,9], 'y' | -7
            ['move',9,1], ['JMPFALSE',5,'x'], ['move',9,2], 'x', ['jump_false',4,'y'], ['negate',9,9], 'y' | -7
            """)
    void objectsAreSharedAndJumpsAreTaken(String instructions, String value) {
        assertEquals(Outcome.printing(value + "\n"), runMain(instructions));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            ['disrupt'] | unhandled disruption
            ['add',9,1,3] | "é日" is not a number
            ['frame',9,1,0] | 7 is not a function
            ['invoke',1,9] | 7 is not a frame
            ['lt',9,1,3] | is not comparable
            ['load_field',9,5,'a'] | null is not an array, a record or a text
            ['store_index',6,1,1] | 7 is not an index of the array
            """)
    void aDisruptionThatLeavesMainFailsTheRun(String instructions, String cause) {
        runMain(instructions).assertFails(1, cause, "m.mcode:1:");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            ['jmp','x'] | there is no instruction `jmp`
            ['add',9,1] | `add` takes 3 operands, not 2
            ['move',12,1] | operand 1 of `move` must be a slot below 12, not the number 12
            'x', 'x' | the label `x` stands twice
            ['function',9,0] | there is no function 0
            ['get',9,1,1] | there is no function 1 level further out
            ['access',9,{name:'exit'}] | there is no intrinsic `exit`
            7 | an instruction is an array
            """)
    void aMalformedModuleIsRefused(String instructions, String cause) {
        runMain(instructions).assertFails(1, "m.mcode:1:", "in `top`", cause);
    }
}
