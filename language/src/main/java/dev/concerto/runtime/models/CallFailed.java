package dev.concerto.runtime.models;

import dev.concerto.values.ErrorValue;

/** Aborts a call to a model or an agent. The call then returns this error as its Err. */
public final class CallFailed extends RuntimeException {
    private final ErrorValue error;

    public CallFailed(ErrorValue error) {
        super(null, null, false, false);
        this.error = error;
    }

    public ErrorValue error() {
        return error;
    }
}
