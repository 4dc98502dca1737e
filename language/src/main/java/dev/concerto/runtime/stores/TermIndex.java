package dev.concerto.runtime.stores;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.HostCompilerDirectives.BytecodeInterpreterSwitch;
import dev.concerto.values.ArrayValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** An inverted index from terms to a ledger's entries, in the order of first insertion. */
final class TermIndex {
    private static final Comparator<Ledger.Entry> BY_NUMBER = Comparator.comparingLong(entry -> entry.number);

    /** A term's entries, by ascending number. Removed ones are purged once they make up half of the list. */
    private static final class Postings {
        Ledger.Entry[] entries = new Ledger.Entry[2];
        int used;
        int removed;

        void add(Ledger.Entry entry) {
            boolean isLast = used == 0 || entries[used - 1].number < entry.number;
            int found = isLast ? ~used : Arrays.binarySearch(entries, 0, used, entry, BY_NUMBER);
            if (found >= 0) {
                // It replaces an entry of the same identifier.
                entries[found] = entry;
                removed--;
                return;
            }
            if (used == entries.length) {
                entries = Arrays.copyOf(entries, 2 * used);
            }
            System.arraycopy(entries, ~found, entries, ~found + 1, used++ - ~found);
            entries[~found] = entry;
        }

        void compact() {
            entries = Arrays.stream(entries, 0, used)
                    .filter(entry -> !entry.isRemoved)
                    .toArray(Ledger.Entry[]::new);
            used = entries.length;
            removed = 0;
        }
    }

    private final Map<String, Postings> byTerm = new HashMap<>();
    private final Function<Ledger.Entry, List<String>> termsOf;

    /** {@code termsOf} must give distinct terms. */
    TermIndex(Function<Ledger.Entry, List<String>> termsOf) {
        this.termsOf = termsOf;
    }

    void add(Ledger.Entry entry) {
        for (String term : termsOf.apply(entry)) {
            byTerm.computeIfAbsent(term, _ -> new Postings()).add(entry);
        }
    }

    void noteRemoved(Ledger.Entry entry) {
        for (String term : termsOf.apply(entry)) {
            Postings postings = requireNonNull(byTerm.get(term));
            if (++postings.removed == postings.used) {
                byTerm.remove(term);
            } else if (postings.removed > postings.used / 2) {
                postings.compact();
            }
        }
    }

    void clear() {
        byTerm.clear();
    }

    /** An empty list of terms matches no entry. */
    @BytecodeInterpreterSwitch
    ArrayValue withAll(List<String> terms) {
        Postings fewest = null;
        for (String term : terms) {
            Postings postings = byTerm.get(term);
            if (postings == null) {
                return new ArrayValue();
            }
            fewest = fewest == null || postings.used < fewest.used ? postings : fewest;
        }
        ArrayValue found = new ArrayValue();
        for (int i = 0; fewest != null && i < fewest.used; i++) {
            Ledger.Entry entry = fewest.entries[i];
            if (!entry.isRemoved && (terms.size() == 1 || termsOf.apply(entry).containsAll(terms))) {
                found.push(entry.shown, terms.size() == 1 ? fewest.used : 0);
            }
        }
        return found;
    }

    ArrayValue withAny(List<String> terms) {
        if (terms.size() == 1) {
            return withAll(terms);
        }
        List<Ledger.Entry> all = new ArrayList<>();
        for (String term : terms) {
            Postings postings = byTerm.get(term);
            if (postings != null) {
                all.addAll(Arrays.asList(postings.entries).subList(0, postings.used));
            }
        }
        all.removeIf(entry -> entry.isRemoved);
        all.sort(BY_NUMBER);
        ArrayValue found = new ArrayValue();
        for (int i = 0; i < all.size(); i++) {
            if (i == 0 || all.get(i).number != all.get(i - 1).number) {
                found.push(all.get(i).shown);
            }
        }
        return found;
    }
}
