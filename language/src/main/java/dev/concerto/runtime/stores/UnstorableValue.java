package dev.concerto.runtime.stores;

import static java.util.Objects.requireNonNull;

/** A value cannot be written to a hashmap's file, or read from it. */
final class UnstorableValue extends RuntimeException {
    UnstorableValue(String reason) {
        super(reason, null, false, false);
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
