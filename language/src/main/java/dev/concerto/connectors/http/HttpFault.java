package dev.concerto.connectors.http;

import static java.util.Objects.requireNonNull;

import java.net.ConnectException;
import java.net.ProtocolException;
import java.net.UnknownHostException;
import java.nio.channels.UnresolvedAddressException;
import javax.net.ssl.SSLException;

/** An exchange that gave no usable response. The message never quotes a header's value or a URL's secrets. */
public final class HttpFault extends Exception {
    public enum Kind {
        /** The request was never sent, and sending it again would end the same way. */
        REFUSED,
        NETWORK,
        TIMEOUT,
        TOO_LARGE,
        CANCELLED
    }

    private final Kind kind;

    HttpFault(Kind kind, String message) {
        super(message, null, false, false);
        this.kind = kind;
    }

    static HttpFault refused(String message) {
        return new HttpFault(Kind.REFUSED, message);
    }

    static HttpFault tooLarge(String what, int limitMib) {
        return new HttpFault(Kind.TOO_LARGE, what + " is larger than the limit of " + limitMib + " MiB");
    }

    public static HttpFault cancelled() {
        return new HttpFault(Kind.CANCELLED, "the request was cancelled");
    }

    /** The JDK often leaves messages out, and where it gives one for a malformed response it quotes the server. */
    static HttpFault network(Throwable failure) {
        String reason = "the connection broke before the response was complete";
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            reason = switch (cause) {
                case UnresolvedAddressException _, UnknownHostException _ -> "the host name is unknown";
                case ConnectException _ -> "cannot connect";
                case SSLException tls -> "TLS failed: " + tls.getMessage();
                case ProtocolException _ -> "the response is not valid HTTP";
                default ->
                    String.valueOf(cause.getMessage()).startsWith("Tunnel failed")
                            ? "the proxy refused the connection"
                            : reason;
            };
        }
        return new HttpFault(Kind.NETWORK, reason);
    }

    public Kind kind() {
        return kind;
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
