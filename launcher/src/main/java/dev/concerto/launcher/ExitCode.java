package dev.concerto.launcher;

/** The statuses with which a command ends. */
final class ExitCode {
    static final int SUCCESS = 0;
    static final int FAILURE = 1;
    static final int WRONG_USAGE = 2;

    /** The run is not over, and can be resumed. It is EX_TEMPFAIL of sysexits.h. */
    static final int PAUSED = 75;

    private ExitCode() {}
}
