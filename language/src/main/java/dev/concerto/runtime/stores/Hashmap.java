package dev.concerto.runtime.stores;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.EncapsulatingNodeReference;
import com.oracle.truffle.api.nodes.Node;
import dev.concerto.values.CopyOnWrite;
import dev.concerto.values.DeclaredObject;
import dev.concerto.values.Equality;
import dev.concerto.values.FunctionValue;
import dev.concerto.values.MapValue;
import dev.concerto.values.Nil;
import dev.concerto.values.Text;
import dev.concerto.values.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A hashmap, or a view of one in which every key has a prefix. */
public final class Hashmap extends DeclaredObject {
    /** {@code key} is the full key that it watches, or null for every key of the view. */
    private record Watcher(Hashmap view, @Nullable Object key, FunctionValue callback) {}

    private final MapValue entries;
    private final List<Watcher> watchers;
    private final String prefix;
    private final @Nullable HashmapPersistence file;

    Hashmap(String name, @Nullable HashmapPersistence file) {
        this(name, new MapValue(), new ArrayList<>(), "", file);
    }

    private Hashmap(
            String name, MapValue entries, List<Watcher> watchers, String prefix, @Nullable HashmapPersistence file) {
        super("hashmap", "HashMap", name);
        this.entries = entries;
        this.watchers = watchers;
        this.prefix = prefix;
        this.file = file;
    }

    void load() {
        if (file != null) {
            file.load(entries);
        }
    }

    public Hashmap scope(String name) {
        return new Hashmap(name(), entries, watchers, prefix + name + ":", file);
    }

    private Object fullKey(Object key) {
        return prefix.isEmpty() ? key : Text.of(prefix + Values.display(key));
    }

    /** The key without this view's prefix; null if it does not have the prefix. */
    private @Nullable Object ownKey(Object fullKey) {
        if (prefix.isEmpty()) {
            return fullKey;
        }
        return fullKey instanceof Text text && text.string().startsWith(prefix)
                ? Text.of(text.string().substring(prefix.length()))
                : null;
    }

    @TruffleBoundary
    public @Nullable Object get(Object key) {
        return entries.get(fullKey(key));
    }

    @TruffleBoundary
    public void set(Object key, Object value) {
        Object full = fullKey(key);
        if (file != null) {
            MapValue entry = new MapValue();
            entry.set(full, value);
            file.set(entry);
        }
        changed(full, entries.set(full, value), value);
    }

    /** For compiled code. {@code place} is the call site that a watcher's stack trace, or a failure to save, shows. */
    @TruffleBoundary(transferToInterpreterOnException = false)
    public void set(Object key, Object value, Node place) {
        if (file == null && watchers.isEmpty()) {
            entries.set(fullKey(key), value);
            return;
        }
        EncapsulatingNodeReference caller = EncapsulatingNodeReference.getCurrent();
        Node outer = caller.set(place);
        try {
            set(key, value);
        } finally {
            caller.set(outer);
        }
    }

    public void setMany(MapValue values) {
        if (file != null) {
            MapValue batch = new MapValue();
            values.forEach((key, value) -> batch.set(fullKey(key), value));
            file.set(batch);
        }
        List<Runnable> notices = new ArrayList<>();
        values.forEach((key, value) -> {
            Object old = entries.set(fullKey(key), value);
            notices.add(() -> changed(fullKey(key), old, value));
        });
        notices.forEach(Runnable::run);
    }

    public boolean delete(Object key) {
        if (file != null && get(key) != null) {
            file.delete(List.of(fullKey(key)));
        }
        Object old = entries.remove(fullKey(key));
        if (old != null) {
            changed(fullKey(key), old, Nil.VALUE);
        }
        return old != null;
    }

    /** With a watcher, entries are deleted one by one so that it sees each. Otherwise they go in one atomic change. */
    public void clear() {
        if (file == null || !watchers.isEmpty()) {
            snapshot().keys().forEach(this::delete);
        } else if (prefix.isEmpty()) {
            file.clear();
            entries.clear();
        } else {
            List<Object> keys = snapshot().keys().stream().map(this::fullKey).toList();
            file.delete(keys);
            keys.forEach(entries::remove);
        }
    }

    public int size() {
        return prefix.isEmpty() ? entries.size() : snapshot().size();
    }

    /** The entries of this view, in a map of their own. */
    public MapValue snapshot() {
        if (prefix.isEmpty()) {
            return entries.copy();
        }
        MapValue view = new MapValue();
        entries.forEach((key, value) -> {
            Object own = ownKey(key);
            if (own != null) {
                view.set(own, value);
            }
        });
        return view;
    }

    /** Watches one key, or with null every key of this view. */
    public void watch(@Nullable Object key, FunctionValue callback) {
        watchers.add(new Watcher(this, key == null ? null : CopyOnWrite.share(fullKey(key)), callback));
    }

    private void changed(Object fullKey, @Nullable Object old, Object value) {
        if (watchers.isEmpty()) {
            return;
        }
        Object before = old == null ? Nil.VALUE : old;
        for (Watcher watcher : List.copyOf(watchers)) {
            Object own = watcher.view().ownKey(fullKey);
            if (watcher.key() == null && own != null) {
                watcher.callback().call(own, before, value);
            } else if (watcher.key() != null && Equality.equal(watcher.key(), fullKey)) {
                watcher.callback().call(before, value);
            }
        }
    }
}
