package dev.concerto.host.requests;

import dev.concerto.library.ErrorType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Requests for a persistent hashmap's file, which stays locked until the host closes. */
public sealed interface StoreRequest extends Request.Immediate {
    String path();

    /** Gives an array of the entries, each a pair of a key and a value. A file that does not exist has none. */
    record LoadStore(String path) implements StoreRequest {
        static final EffectKind KIND = new EffectKind(
                "load_store",
                Resource.STORE,
                ErrorType.FS,
                request -> "a load of the hashmap in " + request.quoted("path"));

        @Override
        public EffectKind kind() {
            return KIND;
        }

        @Override
        public boolean isSafeToRepeat() {
            return true;
        }

        @Override
        public ObjectNode addFields(ObjectNode json) {
            return json.put("path", path);
        }
    }

    /** Saves an array of changes, all or none. They hold final values, so saving them twice does no harm. */
    record ChangeStore(String path, JsonNode changes) implements StoreRequest {
        static final EffectKind KIND = new EffectKind(
                "change_store",
                Resource.STORE,
                ErrorType.FS,
                request -> "a change to the hashmap in " + request.quoted("path"));

        @Override
        public EffectKind kind() {
            return KIND;
        }

        @Override
        public boolean isSafeToRepeat() {
            return true;
        }

        @Override
        public ObjectNode addFields(ObjectNode json) {
            return json.put("path", path).set("changes", changes);
        }
    }
}
