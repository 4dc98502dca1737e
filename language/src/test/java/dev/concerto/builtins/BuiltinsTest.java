package dev.concerto.builtins;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.concerto.library.Library;
import dev.concerto.library.Signature;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BuiltinsTest {
    @Test
    void everySignatureHasAnImplementation() {
        Set<String> implemented = Builtins.table().names();
        List<String> missing = Stream.concat(Library.STANDARD.callables(), Library.STANDARD.methods())
                .map(Signature::name)
                .filter(name -> !implemented.contains(name))
                .toList();
        assertEquals(List.of(), missing);
    }
}
