package dev.concerto.launcher;

/** An argument that is well placed but has a value the command cannot take. */
final class WrongUsage extends RuntimeException {
    WrongUsage(String message) {
        super(message, null, false, false);
    }
}
