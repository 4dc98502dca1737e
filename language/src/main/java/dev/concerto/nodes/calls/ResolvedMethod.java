package dev.concerto.nodes.calls;

/**
 * A method, resolved for one type of receiver.
 *
 * @param takesReceiver false for a method that never mentions {@code self}
 * @param builtin a built-in mutates its receiver in place, whereas a program's method hands the changed one back
 */
public record ResolvedMethod(Callee callee, boolean takesReceiver, boolean mutates, boolean builtin) {}
