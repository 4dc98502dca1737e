package dev.concerto.host;

/**
 * Thrown by a host to stop the run. Every task unwinds, and the code that installed the host asks it for the reason.
 */
public final class RunHalted extends RuntimeException {
    public RunHalted() {
        super("the host has halted the run", null, false, false);
    }
}
