package dev.concerto.host;

/** Thrown by a host that cannot let the run go on. Every task unwinds, and whoever set the host up asks it why. */
public final class RunHalted extends RuntimeException {
    public RunHalted() {
        super("the host has halted the run", null, false, false);
    }
}
