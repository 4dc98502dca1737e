package dev.concerto.text;

import static java.util.Objects.requireNonNull;

/** Invalid input. The message is shown to the user unchanged, so it names the location and the cause. */
public final class BadInput extends RuntimeException {
    public BadInput(String message) {
        super(message, null, false, false);
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
