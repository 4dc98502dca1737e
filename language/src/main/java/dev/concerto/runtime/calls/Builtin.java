package dev.concerto.runtime.calls;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.EncapsulatingNodeReference;
import com.oracle.truffle.api.nodes.Node;
import dev.concerto.library.Signature;
import dev.concerto.text.Numbers;
import dev.concerto.values.Panic;
import org.jspecify.annotations.Nullable;

/** A built-in's implementation. Exactly one of its three bodies is set. */
public final class Builtin {
    private final String name;
    private final @Nullable Signature signature;
    private final @Nullable InlinedBuiltin inlined;
    private final @Nullable HigherOrderBuiltin higherOrder;
    private final @Nullable OpaqueBuiltin opaque;

    Builtin(
            String name,
            @Nullable Signature signature,
            @Nullable InlinedBuiltin inlined,
            @Nullable HigherOrderBuiltin higherOrder,
            @Nullable OpaqueBuiltin opaque) {
        this.higherOrder = higherOrder;
        this.name = name;
        this.signature = signature;
        this.inlined = inlined;
        this.opaque = opaque;
    }

    public String name() {
        return name;
    }

    /** A method's receiver is the first of the values. */
    public Object call(CallSite site, Object[] values) {
        if (inlined != null) {
            return inlined.call(new Args(this, site, values));
        }
        return higherOrder != null ? higherOrder.call(site, new Args(this, site, values)) : callOpaque(site, values);
    }

    @TruffleBoundary(transferToInterpreterOnException = false)
    private Object callOpaque(CallSite site, Object[] values) {
        EncapsulatingNodeReference place = EncapsulatingNodeReference.getCurrent();
        Node outer = place.set(site);
        try {
            return requireNonNull(opaque).call(new Args(this, site, values));
        } finally {
            place.set(outer);
        }
    }

    /** Panics unless the built-in accepts {@code count} arguments, including a method's receiver. */
    @TruffleBoundary
    public void checkArity(int count, Node place) {
        if (signature == null) {
            return;
        }
        int given = count - receivers(signature);
        int least = signature.leastArguments();
        int most = signature.mostArguments();
        if (given < least || given > most) {
            String expected = most == Integer.MAX_VALUE
                    ? "at least " + Numbers.counted(least, "argument")
                    : (least == most ? "" : least + " to ") + Numbers.counted(most, "argument");
            throw Panic.at(place, "`%s` takes %s, but got %d", name, expected, given);
        }
    }

    /** The parameter that takes the value at an index, as a message names it. */
    String parameterAt(int index) {
        if (signature == null
                || index - receivers(signature) >= signature.params().size()) {
            return "argument " + (index + 1);
        }
        int position = index - receivers(signature);
        return "`" + (position < 0 ? "self" : signature.params().get(position).name()) + "`";
    }

    private static int receivers(Signature signature) {
        return signature.receiver() == null ? 0 : 1;
    }
}
