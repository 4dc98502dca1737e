package dev.concerto.runtime.schema;

import static java.util.stream.Collectors.joining;

import dev.concerto.values.ErrorValue;
import java.util.List;

/** JSON, or a reply that should hold some, does not fit its type. */
public final class Mismatch extends RuntimeException {
    private final ErrorValue error;

    Mismatch(ErrorValue error) {
        super(null, null, false, false);
        this.error = error;
    }

    /** It has the variant and the fields of the first violation, and the messages of all. */
    static Mismatch of(List<Violation> violations) {
        String message = violations.stream()
                .map(violation -> violation.error().message().string())
                .collect(joining("; "));
        return new Mismatch(violations.getFirst().error().withMessage(message));
    }

    /** A SchemaError. */
    public ErrorValue error() {
        return error;
    }

    @Override
    public String getMessage() {
        return error.message().string();
    }
}
