package dev.concerto.connectors.models;

import dev.concerto.host.Reply;
import dev.concerto.library.ErrorType;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One failed attempt at a model call, with what a retry policy needs to know of it. */
final class AttemptFailure extends Exception {
    /** The first three are the words of a connection's {@code retry_on}. */
    enum Kind {
        RATE_LIMIT,
        SERVER_ERROR,
        TIMEOUT,
        /** A malformed reply. The connection does not retry it, but the program's {@code @retry} may. */
        BAD_ANSWER,
        PERMANENT
    }

    private final ErrorType type;
    private final Kind kind;
    private final Map<String, String> headers;

    AttemptFailure(ErrorType type, Kind kind, String message) {
        this(type, kind, message, Map.of());
    }

    private AttemptFailure(ErrorType type, Kind kind, @Nullable String message, Map<String, String> headers) {
        super(message, null, false, false);
        this.type = type;
        this.kind = kind;
        this.headers = headers;
    }

    /** Adds the response's headers, whose {@code x-should-retry} overrides the status, though never for a spent quota. */
    AttemptFailure advisedBy(Map<String, String> responseHeaders) {
        Kind advised = switch (responseHeaders.getOrDefault("x-should-retry", "")) {
            case "false" -> Kind.PERMANENT;
            case "true" -> kind == Kind.PERMANENT && type != ErrorType.RATE_LIMITED ? Kind.SERVER_ERROR : kind;
            default -> kind;
        };
        return new AttemptFailure(type, advised, getMessage(), responseHeaders);
    }

    Kind kind() {
        return kind;
    }

    Map<String, String> headers() {
        return headers;
    }

    Reply.Failed reply(String aboutRetries) {
        return new Reply.Failed(type, getMessage() + aboutRetries, kind == Kind.PERMANENT);
    }
}
