package dev.concerto.text;

import static java.util.Objects.requireNonNull;

/** Input that is refused. The message is for the user as it stands: it names the place and the cause. */
public final class BadInput extends RuntimeException {
    public BadInput(String message) {
        super(message, null, false, false);
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
