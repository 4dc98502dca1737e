package dev.concerto.importers.objectir;

import dev.concerto.importers.ImportLocation;
import dev.concerto.text.Suggestions;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The instructions, each with its operand and its aliases. Structured control flow is turned into branches while
 * reading.
 */
enum ObjectIrOpcode {
    NOP(Operand.NONE, ""),
    DUP(Operand.NONE, ""),
    POP(Operand.NONE, ""),
    LDARG(Operand.VARIABLE, ""),
    LDLOC(Operand.VARIABLE, ""),
    STARG(Operand.VARIABLE, ""),
    STLOC(Operand.VARIABLE, ""),
    LDFLD(Operand.FIELD, "ldsfld"),
    STFLD(Operand.FIELD, "stsfld"),
    LDC(Operand.LITERAL, ""),
    LDSTR(Operand.LITERAL, ""),
    LDI4(Operand.LITERAL, "ldi32 ldc.i4"),
    LDI8(Operand.LITERAL, "ldi64 ldc.i8"),
    LDR4(Operand.LITERAL, "ldc.r4"),
    LDR8(Operand.LITERAL, "ldc.r8"),
    LDTRUE(Operand.NONE, ""),
    LDFALSE(Operand.NONE, ""),
    LDNULL(Operand.NONE, ""),
    ADD(Operand.NONE, ""),
    SUB(Operand.NONE, ""),
    MUL(Operand.NONE, ""),
    DIV(Operand.NONE, ""),
    REM(Operand.NONE, ""),
    NEG(Operand.NONE, ""),
    CEQ(Operand.NONE, ""),
    CNE(Operand.NONE, ""),
    CLT(Operand.NONE, ""),
    CLE(Operand.NONE, ""),
    CGT(Operand.NONE, ""),
    CGE(Operand.NONE, ""),
    RET(Operand.NONE, "return"),
    BR(Operand.TARGET, "br.s"),
    BRTRUE(Operand.TARGET, "brtrue.s"),
    BRFALSE(Operand.TARGET, "brfalse.s"),
    BEQ(Operand.TARGET, "beq.s"),
    BNE(Operand.TARGET, "bne.s bne.un"),
    BLT(Operand.TARGET, "blt.s blt.un"),
    BLE(Operand.TARGET, "ble.s ble.un"),
    BGT(Operand.TARGET, "bgt.s bgt.un"),
    BGE(Operand.TARGET, "bge.s bge.un"),
    NEWOBJ(Operand.TYPE, ""),
    CALL(Operand.METHOD, ""),
    CALLVIRT(Operand.METHOD, ""),
    CASTCLASS(Operand.TYPE, ""),
    ISINST(Operand.TYPE, ""),
    NEWARR(Operand.TYPE, ""),
    LDLEN(Operand.NONE, ""),
    LDELEM(Operand.NONE, ""),
    STELEM(Operand.NONE, ""),
    THROW(Operand.NONE, ""),
    IF(Operand.BLOCKS, ""),
    WHILE(Operand.BLOCKS, ""),
    BREAK(Operand.NONE, ""),
    CONTINUE(Operand.NONE, ""),
    LABEL(Operand.UNWRITTEN, ""),
    /** A local or an argument in a condition. */
    LDNAME(Operand.UNWRITTEN, "");

    enum Operand {
        NONE,
        VARIABLE,
        FIELD,
        LITERAL,
        TARGET,
        TYPE,
        METHOD,
        BLOCKS,
        /** A pseudo-instruction that the importer generates, and that cannot appear in a file. */
        UNWRITTEN
    }

    private static final Map<String, ObjectIrOpcode> BY_SPELLING = Stream.of(values())
            .filter(op -> op.operand != Operand.UNWRITTEN)
            .flatMap(op -> Stream.of((op.word() + " " + op.aliases).split(" ")).map(word -> Map.entry(word, op)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    final Operand operand;
    private final String aliases;

    ObjectIrOpcode(Operand operand, String aliases) {
        this.operand = operand;
        this.aliases = aliases;
    }

    static ObjectIrOpcode named(String mnemonic, ImportLocation place) {
        ObjectIrOpcode op = BY_SPELLING.get(mnemonic.toLowerCase(Locale.ROOT));
        if (op == null) {
            throw place.refuse("there is no instruction " + ImportLocation.quote(mnemonic)
                    + Suggestions.hint(mnemonic, new TreeSet<>(BY_SPELLING.keySet())));
        }
        return op;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean isComparison() {
        return compareTo(CEQ) >= 0 && compareTo(CGE) <= 0;
    }

    /** The type of the literal that it loads; empty if that depends on the literal. */
    String literalType() {
        return switch (this) {
            case LDSTR -> "string";
            case LDI4 -> "int32";
            case LDI8 -> "int64";
            case LDR4 -> "float32";
            case LDR8 -> "float64";
            default -> "";
        };
    }
}
