package dev.concerto.launcher.session;

/** A usage error that picocli cannot detect, such as an invalid value. The command exits with status 2. */
public final class WrongUsage extends RuntimeException {
    public WrongUsage(String message) {
        super(message, null, false, false);
    }
}
