package dev.concerto.launcher.session;

/** An argument that is well placed but has a value the command cannot take. */
public final class WrongUsage extends RuntimeException {
    public WrongUsage(String message) {
        super(message, null, false, false);
    }
}
