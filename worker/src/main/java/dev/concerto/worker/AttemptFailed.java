package dev.concerto.worker;

import java.io.PrintWriter;

/** Ends an attempt and leaves the run as it was. Restate shows the message, and calls again later. */
final class AttemptFailed extends RuntimeException {
    AttemptFailed(String message) {
        super(message, null, false, false);
    }

    /** No stack trace, because the SDK would send it to Restate, which shows it to users. */
    @Override
    public void printStackTrace(PrintWriter trace) {}
}
