package dev.concerto.runtime.stores;

import static java.util.Objects.requireNonNull;

/** Why a value cannot go into a hashmap's file, or come out of it. */
final class UnstorableValue extends RuntimeException {
    UnstorableValue(String reason) {
        super(reason, null, false, false);
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
