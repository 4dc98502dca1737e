package dev.concerto.runtime.stores;

import static java.util.Objects.requireNonNullElse;

import com.oracle.truffle.api.HostCompilerDirectives.BytecodeInterpreterSwitch;
import dev.concerto.library.ErrorType;
import dev.concerto.runtime.schema.ShapeTable;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.DeclaredObject;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.Shape;
import dev.concerto.values.StructValue;
import dev.concerto.values.Thrown;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A ledger: entries that are searched by the words of their identifier or by their keys, ignoring case. */
public final class Ledger extends DeclaredObject {
    private static final int MAX_IDENTIFIER = 512;
    private static final int MAX_KEYS = 32;
    private static final int MAX_KEY = 128;
    private static final int MAX_VALUE = 65_536;
    private static final Shape SHAPE = ShapeTable.builtin("LedgerEntry");

    /** A bit for each of Java's categories from {@code UPPERCASE_LETTER} to {@code OTHER_NUMBER}: Unicode's L, M and N. */
    private static final int WORD_CATEGORIES = (2 << Character.OTHER_NUMBER) - (1 << Character.UPPERCASE_LETTER);

    /** The words and keys are kept in lower case, so that a query only looks them up. */
    static final class Entry {
        final StructValue shown;
        final List<String> keys;
        final String value;
        final List<String> words;
        final List<String> lowerKeys;

        /** Its place in the order of insertion, which it keeps when it is replaced. */
        final long number;

        boolean isRemoved;

        Entry(String identifier, List<String> keys, String value, long number) {
            this.shown = StructValue.of(SHAPE, identifier, ArrayValue.ofStrings(keys), value);
            this.keys = keys;
            this.value = value;
            this.words = words(identifier);
            this.lowerKeys = lower(keys);
            this.number = number;
        }
    }

    private final TermIndex byWord = new TermIndex(entry -> entry.words);
    private final TermIndex byKey = new TermIndex(entry -> entry.lowerKeys);
    private long inserted;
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
        Entry old = entries.get(identifier);
        Entry entry = new Entry(identifier, keys, value, old == null ? inserted++ : old.number);
        unindex(entries.put(identifier, entry));
        byWord.add(entry);
        byKey.add(entry);
    }

    private boolean unindex(@Nullable Entry entry) {
        if (entry != null) {
            entry.isRemoved = true;
            byWord.noteRemoved(entry);
            byKey.noteRemoved(entry);
        }
        return entry != null;
    }

    private void checkLength(String what, String text, int limit) {
        if (text.length() > limit && text.codePointCount(0, text.length()) > limit) {
            throw tooLarge(what + " has " + text.codePointCount(0, text.length()) + " characters", limit);
        }
    }

    private Thrown tooLarge(String what, int limit) {
        return Thrown.of(
                ErrorValue.of(ErrorType.RUNTIME, "ledger '" + name() + "': " + what + ", and the limit is " + limit));
    }

    /** Replaces the keys or the value, whichever is not null. */
    public boolean update(String identifier, @Nullable List<String> keys, @Nullable String value) {
        Entry entry = entries.get(identifier);
        if (entry != null) {
            insert(identifier, requireNonNullElse(keys, entry.keys), requireNonNullElse(value, entry.value));
        }
        return entry != null;
    }

    public boolean delete(String identifier) {
        return unindex(entries.remove(identifier));
    }

    public void clear() {
        entries.clear();
        byWord.clear();
        byKey.clear();
    }

    public int size() {
        return entries.size();
    }

    public ArrayValue identifiers() {
        return ArrayValue.ofStrings(entries.keySet());
    }

    public ArrayValue all() {
        return ArrayValue.of(entries.values().stream().map(entry -> entry.shown).toList());
    }

    public ArrayValue withWords(String text) {
        return byWord.withAll(words(text));
    }

    public ArrayValue withAnyKey(List<String> keys) {
        return byKey.withAny(lower(keys));
    }

    public ArrayValue withAllKeys(List<String> keys) {
        return byKey.withAll(lower(keys));
    }

    /** The distinct runs of letters, marks and numbers. */
    @BytecodeInterpreterSwitch
    private static List<String> words(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        Set<String> words = new HashSet<>();
        int start = 0;
        for (int end = 0; end <= lower.length(); ) {
            int next = end < lower.length() ? lower.codePointAt(end) : ' ';
            if ((WORD_CATEGORIES >> Character.getType(next) & 1) == 0) {
                if (end > start) {
                    words.add(lower.substring(start, end));
                }
                start = end + Character.charCount(next);
            }
            end += Character.charCount(next);
        }
        return new ArrayList<>(words);
    }

    private static List<String> lower(List<String> keys) {
        if (keys.size() == 1) {
            return List.of(keys.getFirst().toLowerCase(Locale.ROOT));
        }
        Set<String> lower = new HashSet<>();
        keys.forEach(key -> lower.add(key.toLowerCase(Locale.ROOT)));
        return new ArrayList<>(lower);
    }
}
