package dev.concerto.connectors.models.wire;

import static java.util.Objects.requireNonNull;

/** A response with status 2xx that holds no answer. */
public final class WireFault extends Exception {
    private final boolean reported;
    private final String evidence;

    private WireFault(String problem, boolean reported, String evidence) {
        super(problem, null, false, false);
        this.reported = reported;
        this.evidence = evidence;
    }

    public static WireFault malformed(String problem, String evidence) {
        return new WireFault(problem, false, evidence);
    }

    public static WireFault reported(String errorBody) {
        return new WireFault("reports an error", true, errorBody);
    }

    /** Whether the provider itself says that the call failed. */
    public boolean isReported() {
        return reported;
    }

    /** What the server sent, which may quote the key. */
    public String evidence() {
        return evidence;
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
