package dev.concerto.runtime.stores;

import static java.util.Objects.requireNonNullElse;

import dev.concerto.runtime.schema.Shapes;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.Declared;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.StructValue;
import dev.concerto.values.Thrown;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Entries that are found by the words of their identifier or by their keys, in any case. */
public final class Ledger extends Declared {
    private static final int MAX_IDENTIFIER = 512;
    private static final int MAX_KEYS = 32;
    private static final int MAX_KEY = 128;
    private static final int MAX_VALUE = 65_536;
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}]+");

    /** The words and keys are kept in lower case, so that a query only looks them up. */
    private record Entry(
            StructValue shown, List<String> keys, String value, Set<String> words, Set<String> lowerKeys) {}

    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Map<String, Ledger> scopes = new HashMap<>();

    public Ledger(String name) {
        super("ledger", "Ledger", name);
    }

    public Ledger scope(String prefix) {
        return scopes.computeIfAbsent(prefix, _ -> new Ledger(name() + "::" + prefix));
    }

    public void insert(String identifier, List<String> keys, String value) {
        checkLength("an identifier", identifier, MAX_IDENTIFIER);
        checkLength("a value", value, MAX_VALUE);
        keys.forEach(key -> checkLength("a key", key, MAX_KEY));
        if (keys.size() > MAX_KEYS) {
            throw tooLarge("an entry has " + keys.size() + " keys", MAX_KEYS);
        }
        StructValue shown =
                StructValue.of(Shapes.builtin("LedgerEntry"), identifier, ArrayValue.ofStrings(keys), value);
        entries.put(identifier, new Entry(shown, keys, value, words(identifier), lower(keys)));
    }

    private void checkLength(String what, String text, int limit) {
        if (text.length() > limit && text.codePointCount(0, text.length()) > limit) {
            throw tooLarge(what + " has " + text.codePointCount(0, text.length()) + " characters", limit);
        }
    }

    private Thrown tooLarge(String what, int limit) {
        return Thrown.of(
                ErrorValue.of("RuntimeError", "ledger '" + name() + "': " + what + ", and the limit is " + limit));
    }

    /** Replaces the keys or the value, whichever is not null. */
    public boolean update(String identifier, @Nullable List<String> keys, @Nullable String value) {
        Entry entry = entries.get(identifier);
        if (entry != null) {
            insert(identifier, requireNonNullElse(keys, entry.keys()), requireNonNullElse(value, entry.value()));
        }
        return entry != null;
    }

    public boolean delete(String identifier) {
        return entries.remove(identifier) != null;
    }

    public void clear() {
        entries.clear();
    }

    public int size() {
        return entries.size();
    }

    public ArrayValue identifiers() {
        return ArrayValue.ofStrings(entries.keySet());
    }

    public ArrayValue all() {
        return matching(_ -> true);
    }

    public ArrayValue withWords(String text) {
        Set<String> wanted = words(text);
        return matching(entry -> !wanted.isEmpty() && entry.words().containsAll(wanted));
    }

    public ArrayValue withAnyKey(List<String> keys) {
        Set<String> wanted = lower(keys);
        return matching(entry -> !Collections.disjoint(entry.lowerKeys(), wanted));
    }

    public ArrayValue withAllKeys(List<String> keys) {
        Set<String> wanted = lower(keys);
        return matching(entry -> !wanted.isEmpty() && entry.lowerKeys().containsAll(wanted));
    }

    private ArrayValue matching(Predicate<Entry> test) {
        ArrayValue found = new ArrayValue();
        for (Entry entry : entries.values()) {
            if (test.test(entry)) {
                found.push(entry.shown());
            }
        }
        return found;
    }

    private static Set<String> words(String text) {
        return WORD.matcher(text.toLowerCase(Locale.ROOT))
                .results()
                .map(word -> word.group())
                .collect(Collectors.toSet());
    }

    private static Set<String> lower(List<String> keys) {
        return keys.stream().map(key -> key.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
    }
}
