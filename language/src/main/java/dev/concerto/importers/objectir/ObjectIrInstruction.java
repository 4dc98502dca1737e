package dev.concerto.importers.objectir;

import dev.concerto.importers.ImportLocation;
import dev.concerto.text.BadInput;
import java.util.List;

/**
 * One instruction. Operands that it does not take are empty.
 *
 * @param name a variable, a label, a member, or a literal's text
 * @param type a member's owner, a literal's type, or the type that it makes or tests for
 */
record ObjectIrInstruction(
        ObjectIrOpcode op, String name, String type, List<String> params, String returns, ImportLocation place) {
    static final String CONSTRUCTOR = ".ctor";

    ObjectIrInstruction(ObjectIrOpcode op, String name, String type, ImportLocation place) {
        this(op, name, type, List.of(), "", place);
    }

    ObjectIrInstruction(ObjectIrOpcode op, String name, ImportLocation place) {
        this(op, name, "", place);
    }

    /** For {@code Type.member}, where the type may be left out. */
    static ObjectIrInstruction ofMember(
            ObjectIrOpcode op, String path, List<String> params, String returns, ImportLocation place) {
        String written = path.replaceFirst("\\.constructor$", "." + CONSTRUCTOR);
        int dot = written.endsWith("." + CONSTRUCTOR)
                ? written.length() - CONSTRUCTOR.length() - 1
                : written.lastIndexOf('.');
        return new ObjectIrInstruction(
                op, written.substring(dot + 1), written.substring(0, Math.max(0, dot)), params, returns, place);
    }

    BadInput refuse(String problem) {
        return place.refuse("`" + (op == ObjectIrOpcode.LDNAME ? "the condition" : op.word()) + "` " + problem);
    }
}
