package dev.concerto.worker;

import java.io.PrintWriter;

/** Ends an attempt and leaves the run as it was. Restate shows the message, and calls again later. */
final class AttemptFailed extends RuntimeException {
    AttemptFailed(String message) {
        super(message, null, false, false);
    }

    /** The SDK would send it along, for Restate to show to users. */
    @Override
    public void printStackTrace(PrintWriter trace) {}
}
