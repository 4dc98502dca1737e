package dev.concerto.runtime.stores;

import static java.util.Objects.requireNonNull;

import dev.concerto.host.Reply;
import dev.concerto.host.requests.StoreRequest;
import dev.concerto.ir.IrModule;
import dev.concerto.runtime.schema.ProgramDefinitions;
import dev.concerto.runtime.tasks.Scheduler;
import dev.concerto.text.Excerpts;
import dev.concerto.text.Json;
import dev.concerto.values.Equality;
import dev.concerto.values.MapValue;
import dev.concerto.values.Panic;
import dev.concerto.values.Text;
import dev.concerto.values.Values;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;

/**
 * Keeps a hashmap in a file. Each change is written before the hashmap applies it, and is rejected if the write fails.
 */
final class HashmapPersistence {
    private final IrModule.Hashmap declared;
    private final String path;
    private final StoredValueMigration types;
    private final Scheduler scheduler;

    /** Each key's JSON in the file. Equal keys can be spelt differently, as 1 and 1.0 are. */
    private final MapValue spellings = new MapValue();

    private boolean loaded;

    HashmapPersistence(IrModule.Hashmap declared, String path, ProgramDefinitions program, Scheduler scheduler) {
        this.declared = declared;
        this.path = path;
        this.types = new StoredValueMigration(program);
        this.scheduler = scheduler;
    }

    void load(MapValue entries) {
        StoredValueReader reader = new StoredValueReader();
        for (JsonNode entry : perform(new StoreRequest.LoadStore(path))) {
            JsonNode spelling = entry.path(0);
            try {
                Object key = fitKey(reader.read(spelling));
                if (spellings.set(key, spelling) != null) {
                    throw new UnstorableValue("its key equals an earlier one");
                }
                entries.set(key, types.fit(reader.read(entry.path(1)), declared.valueType()));
            } catch (UnstorableValue e) {
                throw Panic.of(
                        "hashmap `%s`: %s: the entry %s does not fit `HashMap<%s, %s>`: %s; change the declaration or that entry",
                        declared.name(),
                        path,
                        Excerpts.shorten(Json.write(spelling), 100),
                        declared.keyType(),
                        declared.valueType(),
                        e.getMessage());
            }
        }
        loaded = true;
    }

    private Object fitKey(Object key) {
        if (!Equality.equal(key, key)) {
            throw new UnstorableValue("a key with a NaN could never be found again");
        }
        // A scoped key is a string, whatever the declared key type.
        return key instanceof Text text && text.string().contains(":") ? key : types.fit(key, declared.keyType());
    }

    /** Saves all of them or none. */
    void set(MapValue entries) {
        ArrayNode changes = Json.array();
        MapValue added = new MapValue();
        entries.forEach((key, value) -> {
            try {
                JsonNode json = StoredValueWriter.write(value);
                JsonNode spelling = (JsonNode) spellings.get(key);
                // Check the types now, or the file could not be loaded again.
                if (spelling == null) {
                    spelling = StoredValueWriter.write(key);
                    fitKey(key);
                    added.set(key, spelling);
                }
                types.fit(value, declared.valueType());
                changes.addObject().set("set", spelling).set("to", json);
            } catch (UnstorableValue e) {
                throw Panic.of(
                        "hashmap `%s` is persistent, and cannot store the entry %s: %s",
                        declared.name(), Values.describe(key), e.getMessage());
            }
        });
        change(changes);
        added.forEach(spellings::set);
    }

    /** Every key must be present. */
    void delete(List<Object> keys) {
        requireLoaded();
        ArrayNode changes = Json.array();
        keys.forEach(key -> changes.addObject().set("delete", (JsonNode) requireNonNull(spellings.get(key))));
        change(changes);
        keys.forEach(spellings::remove);
    }

    void clear() {
        change(Json.array().add(Json.object().put("clear", true)));
        spellings.clear();
    }

    private void change(ArrayNode changes) {
        requireLoaded();
        if (!changes.isEmpty()) {
            perform(new StoreRequest.ChangeStore(path, changes));
        }
    }

    /** Needed because an embedder can still reach the hashmaps of a program that failed to start. */
    private void requireLoaded() {
        if (!loaded) {
            throw Panic.of("hashmap `%s` cannot be changed, since %s was not loaded", declared.name(), path);
        }
    }

    private JsonNode perform(StoreRequest request) {
        Reply reply = scheduler.perform(request);
        if (reply instanceof Reply.Failed failed) {
            throw Panic.of("hashmap `%s`: %s", declared.name(), failed.message());
        }
        return ((Reply.Data) reply).value();
    }
}
