package dev.concerto.connectors.mcp;

import static java.util.Objects.requireNonNull;

/** An exchange that gave no result. The message continues a sentence that starts with the server's name. */
final class McpFault extends RuntimeException {
    enum Kind {
        /** A JSON-RPC error, or an answer that breaks the protocol. */
        REJECTED,
        /** HTTP 400, 404 or 405, with which a server of the old SSE transport answers a POST to its stream. */
        WRONG_TRANSPORT,
        /** The server has forgotten the session, and did not act on the request. */
        SESSION_EXPIRED,
        BROKEN,
        TIMEOUT,
        CANCELLED
    }

    private final Kind kind;

    McpFault(Kind kind, String message) {
        super(message, null, false, false);
        this.kind = kind;
    }

    static McpFault broken(String message) {
        return new McpFault(Kind.BROKEN, message);
    }

    static McpFault cancelled() {
        return new McpFault(Kind.CANCELLED, "is no longer awaited");
    }

    static McpFault timeout() {
        return new McpFault(Kind.TIMEOUT, "did not answer");
    }

    boolean is(Kind wanted) {
        return kind == wanted;
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
