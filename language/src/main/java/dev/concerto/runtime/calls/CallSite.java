package dev.concerto.runtime.calls;

import com.oracle.truffle.api.nodes.Node;
import dev.concerto.text.TypeRef;
import dev.concerto.values.StorageProfile;
import org.jspecify.annotations.Nullable;

/** The node that calls a built-in. It holds the profiles and the inline cache of that call. */
public abstract class CallSite extends Node {
    private final StorageProfile storage = new StorageProfile();

    /** For reading the elements of arrays at this place. */
    public final StorageProfile storage() {
        return storage;
    }

    /** Calls a function of the program through this place's inline cache. */
    public abstract Object callBack(Object function, Object... arguments);

    /** The {@code T} of {@code f<T>(...)}. */
    public abstract @Nullable TypeRef typeArgument();
}
