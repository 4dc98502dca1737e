package dev.concerto.runtime.stores;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.concerto.values.ArrayValue;
import dev.concerto.values.StructValue;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** Queries through the index find what a scan of all entries finds, in the same order. */
class LedgerIndexTest {
    private final Random random = new Random(1);

    private List<String> someTerms() {
        return random.ints(random.nextInt(4), 0, 6).mapToObj(n -> "t" + n).toList();
    }

    private static List<String> identifiers(ArrayValue entries) {
        return entries.stream()
                .map(entry -> ((StructValue) entry).get(0).toString())
                .toList();
    }

    @Test
    void agreesWithAScanWhileEntriesComeChangeAndGo() {
        Ledger ledger = new Ledger("l");
        Map<String, List<String>> model = new LinkedHashMap<>();
        for (int step = 0; step < 20_000; step++) {
            String identifier = "T" + random.nextInt(6) + ", t" + random.nextInt(6);
            if (random.nextInt(3) == 0) {
                assertEquals(model.remove(identifier) != null, ledger.delete(identifier));
            } else {
                model.put(identifier, someTerms());
                ledger.insert(identifier, model.get(identifier), "");
            }
            List<String> terms = someTerms();
            Function<Predicate<String>, List<String>> scan = test -> model.keySet().stream()
                    .filter(id -> !terms.isEmpty() && test.test(id))
                    .toList();
            assertEquals(scan.apply(id -> model.get(id).containsAll(terms)), identifiers(ledger.withAllKeys(terms)));
            assertEquals(
                    scan.apply(id -> !Collections.disjoint(model.get(id), terms)),
                    identifiers(ledger.withAnyKey(terms)));
            assertEquals(
                    scan.apply(id -> terms.stream().allMatch(id.toLowerCase(Locale.ROOT)::contains)),
                    identifiers(ledger.withWords(String.join(" ", terms))));
        }
    }
}
