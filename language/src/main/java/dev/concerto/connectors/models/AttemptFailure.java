package dev.concerto.connectors.models;

import dev.concerto.host.Reply;
import dev.concerto.library.ErrorType;
import java.net.http.HttpHeaders;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One failed attempt at a model call, with what a retry policy needs to know of it. */
final class AttemptFailure extends Exception {
    /** All but the last two are the words of a connection's {@code retry_on}. */
    enum Kind {
        RATE_LIMIT,
        SERVER_ERROR,
        TIMEOUT,
        /** Another attempt may go better, but it is for the program to decide. */
        BAD_ANSWER,
        PERMANENT
    }

    private final ErrorType type;
    private final Kind kind;
    private final HttpHeaders headers;

    AttemptFailure(ErrorType type, Kind kind, String message) {
        this(type, kind, message, HttpHeaders.of(Map.of(), (_, _) -> true));
    }

    private AttemptFailure(ErrorType type, Kind kind, @Nullable String message, HttpHeaders headers) {
        super(message, null, false, false);
        this.type = type;
        this.kind = kind;
        this.headers = headers;
    }

    /** Adds the response's headers, whose {@code x-should-retry} overrides the status, though never for a spent quota. */
    AttemptFailure advisedBy(HttpHeaders responseHeaders) {
        Kind advised = switch (responseHeaders.firstValue("x-should-retry").orElse("")) {
            case "false" -> Kind.PERMANENT;
            case "true" -> kind == Kind.PERMANENT && type != ErrorType.RATE_LIMITED ? Kind.SERVER_ERROR : kind;
            default -> kind;
        };
        return new AttemptFailure(type, advised, getMessage(), responseHeaders);
    }

    Kind kind() {
        return kind;
    }

    HttpHeaders headers() {
        return headers;
    }

    Reply.Failed reply(String aboutRetries) {
        return new Reply.Failed(type, getMessage() + aboutRetries, kind == Kind.PERMANENT);
    }
}
