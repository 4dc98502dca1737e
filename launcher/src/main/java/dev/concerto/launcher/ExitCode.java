package dev.concerto.launcher;

/** The statuses with which a command ends. */
final class ExitCode {
    static final int SUCCESS = 0;
    static final int FAILURE = 1;
    static final int WRONG_USAGE = 2;

    private ExitCode() {}
}
