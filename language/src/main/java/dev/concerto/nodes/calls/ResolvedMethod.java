package dev.concerto.nodes.calls;

/**
 * A method of one kind of receiver.
 *
 * @param takesReceiver false for a method that never mentions {@code self}
 * @param builtin whether it changes its receiver in place; a method of the program hands the changed one back
 */
public record ResolvedMethod(Callee callee, boolean takesReceiver, boolean mutates, boolean builtin) {}
