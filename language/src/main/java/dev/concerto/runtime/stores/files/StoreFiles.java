package dev.concerto.runtime.stores.files;

import com.oracle.truffle.api.TruffleLanguage.Env;
import dev.concerto.host.Reply;
import dev.concerto.host.requests.StoreRequest;
import dev.concerto.library.ErrorType;
import dev.concerto.text.BadInput;
import dev.concerto.text.TextFiles;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** The hashmap files that one context has open. */
public final class StoreFiles {
    private final Env env;
    private final Map<String, StoreFile> open = new LinkedHashMap<>();

    public StoreFiles(Env env) {
        this.env = env;
    }

    public synchronized Reply perform(StoreRequest request) {
        String reason;
        try {
            StoreFile file = fileAt(request.path());
            return switch (request) {
                case StoreRequest.LoadStore _ -> new Reply.Data(file.load());
                case StoreRequest.ChangeStore change -> {
                    file.append(change.changes());
                    yield Reply.NOTHING;
                }
            };
        } catch (BadInput damage) {
            return new Reply.Failed(ErrorType.FS, damage.getMessage(), true);
        } catch (IOException e) {
            reason = TextFiles.reason(e);
        } catch (SecurityException e) {
            reason = "this context may not write to that file";
        } catch (IllegalArgumentException | UnsupportedOperationException e) {
            reason = "not a valid path, or not one that can be written";
        }
        String verb = request instanceof StoreRequest.LoadStore ? "open" : "write";
        return new Reply.Failed(ErrorType.FS, "cannot " + verb + " " + request.path() + ": " + reason);
    }

    /** Opens on demand for a change too, because a resumed run replays the load from its journal. */
    private StoreFile fileAt(String path) throws IOException {
        StoreFile file = open.get(path);
        if (file == null) {
            file = new StoreFile(env.getPublicTruffleFile(path), path);
            open.put(path, file);
        }
        return file;
    }

    public synchronized void close(Consumer<String> warn) {
        Map<String, StoreFile> closing = new LinkedHashMap<>(open);
        open.clear();
        closing.forEach((path, file) -> {
            try {
                file.close();
            } catch (IOException e) {
                warn.accept("the last changes to " + path + " may not be on the disk: " + TextFiles.reason(e));
            }
        });
    }
}
