package dev.concerto.library;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class ErrorTypeTest {
    @Test
    void theConstantsAreTheErrorsThatTheLibraryDeclares() {
        Set<String> declared = new TreeSet<>();
        for (BuiltinType type : Library.STANDARD.types()) {
            if (type.isError()) {
                declared.add(type.name());
                type.variants().forEach(variant -> declared.add(type.name() + "::" + variant));
            }
        }
        Set<String> constants = new TreeSet<>();
        for (ErrorType type : ErrorType.values()) {
            constants.add(type.qualifiedName());
        }
        assertEquals(declared, constants);
    }
}
