package dev.concerto.importers.arp;

import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The types of nodes, with their codes. An operator's name is also its name for {@code arp::operate}. */
enum ArpNodeKind {
    NOP(0x00),
    CONS(0x01),
    GET(0x02),
    SET(0x03),
    GLOB(0x04),
    LAMBDA(0x05),
    PRE(0x08),
    ADD(0x10),
    SUB(0x11),
    MUL(0x12),
    DIV(0x13),
    MOD(0x14),
    MIN(0x17),
    EQ(0x18),
    NEQ(0x19),
    GE(0x1A),
    LE(0x1B),
    GT(0x1C),
    LT(0x1D),
    AND(0x20),
    OR(0x21),
    NOT(0x27),
    FBY(0x28),
    IF(0x40),
    CALL(0x50),
    INDX(0x54),
    FLD(0x58),
    POLY(0x60),
    MONO(0x68),
    /** A Call of type 1, whose first operand is the function. */
    APPLY(-1);

    private final int code;

    ArpNodeKind(int code) {
        this.code = code;
    }

    static @Nullable ArpNodeKind of(int code) {
        return Stream.of(values()).filter(kind -> kind.code == code).findFirst().orElse(null);
    }

    String word() {
        return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }
}
