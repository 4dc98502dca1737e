package dev.concerto.ir;

import java.util.List;

/** The instruction set, with the operands that each instruction takes and what it does to the stack. */
public enum Opcode {
    PUSH(0, 1, Operand.VALUE),
    POP(1, 0),
    DUP(1, 2),
    SWAP(2, 2),
    LOAD_CONST(0, 1, Operand.CONSTANT),
    LOAD_LOCAL(0, 1, Operand.NAME),
    STORE_LOCAL(1, 0, Operand.NAME),
    LOAD_GLOBAL(0, 1, Operand.NAME),
    STORE_GLOBAL(1, 0, Operand.NAME),

    ADD(2, 1),
    SUB(2, 1),
    MUL(2, 1),
    DIV(2, 1),
    MOD(2, 1),
    NEG(1, 1),
    EQ(2, 1),
    NEQ(2, 1),
    LT(2, 1),
    GT(2, 1),
    LTE(2, 1),
    GTE(2, 1),
    AND(2, 1),
    OR(2, 1),
    NOT(1, 1),
    NIL_COALESCE_PREP(1, 1),

    JUMP(0, 0, Operand.TARGET),
    JUMP_IF_TRUE(1, 0, Operand.TARGET),
    JUMP_IF_FALSE(1, 0, Operand.TARGET),
    RETURN(0, 0),

    CALL(0, 1, Operand.OPTIONAL_NAME, Operand.ARGC, Operand.OPTIONAL_SCHEMA),
    CALL_METHOD(1, 1, Operand.NAME, Operand.ARGC, Operand.OPTIONAL_SCHEMA),
    CALL_NATIVE(0, 1, Operand.NAME, Operand.ARGC, Operand.OPTIONAL_SCHEMA),
    CALL_MODEL(0, 1, Operand.MODEL, Operand.OPTIONAL_NAME, Operand.ARGC, Operand.OPTIONAL_SCHEMA),
    CALL_MODEL_SCHEMA(0, 1, Operand.MODEL, Operand.ARGC, Operand.SCHEMA),
    CALL_MODEL_STREAM(0, 1, Operand.MODEL, Operand.ARGC),
    CALL_MODEL_CHAT(0, 1, Operand.MODEL, Operand.ARGC),
    CALL_TOOL(0, 1, Operand.TOOL, Operand.NAME, Operand.ARGC),

    HASH_MAP_GET(1, 1, Operand.HASHMAP),
    HASH_MAP_SET(2, 1, Operand.HASHMAP),
    HASH_MAP_DELETE(1, 1, Operand.HASHMAP),
    HASH_MAP_HAS(1, 1, Operand.HASHMAP),
    HASH_MAP_QUERY(1, 1, Operand.HASHMAP),

    EMIT(2, 0),
    EMIT_AWAIT(2, 1),

    TRY_BEGIN(0, 0, Operand.TARGET),
    TRY_END(0, 0),
    CATCH(1, 1, Operand.OPTIONAL_TYPE),
    THROW(1, 0),
    PROPAGATE(1, 1),

    BUILD_ARRAY(0, 1, Operand.COUNT),
    BUILD_MAP(0, 1, Operand.COUNT),
    BUILD_STRUCT(0, 1, Operand.TYPE, Operand.COUNT, Operand.VALUE),
    BUILD_RANGE(3, 1),
    FIELD_GET(1, 1, Operand.NAME),
    FIELD_SET(2, 0, Operand.NAME),
    INDEX_GET(2, 1),
    INDEX_SET(3, 0),
    CHECK_TYPE(1, 1, Operand.TYPE),
    CAST(1, 1, Operand.TYPE),

    AWAIT(1, 1),
    AWAIT_ALL(0, 1, Operand.COUNT),
    SPAWN_ASYNC(1, 1),
    LISTEN_BEGIN(0, 1, Operand.NAME, Operand.ARGC, Operand.VALUE),
    MOCK_MODEL(0, 0, Operand.NAME, Operand.VALUE),

    // Since version 0.2.
    CONCAT(0, 1, Operand.COUNT),
    RACE(0, 1, Operand.COUNT),
    PARALLEL_FOR(2, 1),
    CONFIGURE_MODEL(2, 1),
    BUILD_CELL(1, 1),
    CELL_GET(1, 1),
    CELL_SET(2, 0),
    CELL_FIELD_GET(1, 1, Operand.NAME),
    CELL_FIELD_SET(2, 0, Operand.NAME),
    CELL_INDEX_GET(2, 1),
    CELL_INDEX_SET(3, 0);

    /** An operand and its JSON keys, with the current dialect's key first. */
    public enum Operand {
        VALUE("arg", "value"),
        CONSTANT("arg", "index"),
        TARGET("offset", "catch_offset"),
        ARGC("argc"),
        COUNT("count"),
        NAME("name", "method"),
        OPTIONAL_NAME("name", "method"),
        MODEL("model", "agent"),
        TOOL("tool"),
        HASHMAP("hashmap_name", "db_name"),
        TYPE("type_name", "error_type"),
        OPTIONAL_TYPE("type_name", "error_type"),
        SCHEMA("schema"),
        OPTIONAL_SCHEMA("schema");

        final String key;
        final String otherKey;

        Operand(String key) {
            this(key, key);
        }

        Operand(String key, String otherKey) {
            this.key = key;
            this.otherKey = otherKey;
        }
    }

    final int pops;
    final int pushes;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    final List<Operand> operands;

    Opcode(int pops, int pushes, Operand... operands) {
        this.pops = pops;
        this.pushes = pushes;
        this.operands = List.of(operands);
    }

    public int pushes() {
        return pushes;
    }

    public boolean takes(Operand operand) {
        return operands.contains(operand);
    }

    /** Whether the value it pushes is what a function or method returned. */
    public boolean isCall() {
        return takes(Operand.ARGC);
    }

    public boolean fallsThrough() {
        return this != JUMP && this != RETURN && this != THROW;
    }
}
