package dev.concerto.launcher.session;

/** Exit statuses. */
public final class ExitCode {
    public static final int SUCCESS = 0;
    public static final int FAILURE = 1;
    public static final int WRONG_USAGE = 2;

    /** The run is not over, and can be resumed. It is EX_TEMPFAIL of sysexits.h. */
    public static final int PAUSED = 75;

    private ExitCode() {}
}
