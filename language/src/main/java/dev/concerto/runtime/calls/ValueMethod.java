package dev.concerto.runtime.calls;

import dev.concerto.library.Signature;
import dev.concerto.values.FunctionValue;
import org.jspecify.annotations.Nullable;

/**
 * A method as a function.
 *
 * @param builtin its signature if the library declares it
 * @param takesReceiver false for a method that never mentions {@code self}
 */
public record ValueMethod(
        FunctionValue function, @Nullable Signature builtin, boolean takesReceiver, boolean mutates) {}
