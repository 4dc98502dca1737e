package dev.concerto.importers.mcode;

import static java.util.stream.Collectors.joining;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The instructions, each with its operands and all of its spellings. */
enum McodeOpcode {
    LABEL("l", "LABEL"),
    ACCESS("sv", "access int LOADK LOADI"),
    TRUE("s", "true LOADTRUE"),
    FALSE("s", "false LOADFALSE"),
    NULL("s", "null LOADNULL"),
    MOVE("ss", "move MOVE"),
    ADD("sss", "add ADD add_int add_float"),
    SUB("sss", "subtract SUB sub_int sub_float"),
    MUL("sss", "multiply MUL mul_int mul_float"),
    DIV("sss", "divide DIV div_int div_float"),
    MOD("sss", "modulo MOD mod_int mod_float"),
    POW("sss", "pow POW"),
    NEG("ss", "negate NEG neg_int neg_float"),
    BITAND("sss", "bitand"),
    BITOR("sss", "bitor"),
    BITXOR("sss", "bitxor"),
    SHL("sss", "shl"),
    SHR("sss", "shr"),
    USHR("sss", "ushr"),
    BITNOT("ss", "bitnot"),
    CONCAT("sss", "concat"),
    LENGTH("ss", "length"),
    NOT("ss", "not"),
    AND("sss", "and"),
    OR("sss", "or"),
    EQ("sss", typed("eq") + " EQ is_identical"),
    NE("sss", typed("ne") + " NEQ"),
    LT("sss", typed("lt") + " LT"),
    LE("sss", typed("le") + " LE"),
    GT("sss", typed("gt") + " GT"),
    GE("sss", typed("ge") + " GE"),
    IS_INT("ss", "is_int"),
    IS_NUM("ss", "is_num"),
    IS_TEXT("ss", "is_text"),
    IS_BOOL("ss", "is_bool"),
    IS_NULL("ss", "is_null"),
    ARRAY("s0", "array"),
    RECORD("s0", "record"),
    PUSH("ss", "push"),
    POP("ss", "pop"),
    LOAD("ssk", "load_index load_field load_dynamic"),
    STORE("ssk", "store_index store_field store_dynamic"),
    JUMP("l", "jump JMP"),
    JUMP_TRUE("sl", "jump_true JMPTRUE"),
    JUMP_FALSE("sl", "jump_false JMPFALSE"),
    RETURN("s", "return"),
    DISRUPT("", "disrupt"),
    FUNCTION("sn", "function"),
    GET("snn", "get"),
    PUT("snn", "put"),
    FRAME("ssn", "frame"),
    SETARG("sns", "setarg"),
    INVOKE("ss", "invoke");

    static final Map<String, McodeOpcode> BY_SPELLING = Stream.of(values())
            .flatMap(operation -> Stream.of(operation.spellings.split(" ")).map(word -> Map.entry(word, operation)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    /** One letter per operand: slot, number, label, value or key, or 0 for a count that must be zero. */
    final String operands;

    private final String spellings;

    McodeOpcode(String operands, String spellings) {
        this.operands = operands;
        this.spellings = spellings;
    }

    private static String typed(String name) {
        return Stream.of("", "_int", "_float", "_text", "_bool")
                .map(type -> name + type)
                .collect(joining(" "));
    }
}
