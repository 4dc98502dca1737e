package dev.concerto.text;

import static java.util.Objects.requireNonNull;

/** A JSON syntax error, with its position. */
public final class InvalidJson extends RuntimeException {
    private final String reason;
    private final int line;
    private final int column;

    InvalidJson(String reason, int line, int column) {
        super(reason + " at line " + line + ", column " + column, null, false, false);
        this.reason = reason;
        this.line = line;
        this.column = column;
    }

    public String reason() {
        return reason;
    }

    public BadInput in(String file) {
        return new BadInput(file + ":" + line + ":" + column + ": invalid JSON: " + reason);
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
