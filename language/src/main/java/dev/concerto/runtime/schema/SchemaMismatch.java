package dev.concerto.runtime.schema;

import static java.util.stream.Collectors.joining;

import dev.concerto.values.ErrorValue;
import java.util.List;

/** JSON, or a reply that should hold some, does not fit its type. */
public final class SchemaMismatch extends RuntimeException {
    private final ErrorValue error;

    SchemaMismatch(ErrorValue error) {
        super(null, null, false, false);
        this.error = error;
    }

    /** It has the variant and the fields of the first violation, and the messages of all. */
    static SchemaMismatch of(List<SchemaViolation> violations) {
        String message = violations.stream()
                .map(violation -> violation.error().message().string())
                .collect(joining("; "));
        return new SchemaMismatch(violations.getFirst().error().withMessage(message));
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
