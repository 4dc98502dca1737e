package dev.concerto.connectors.http;

import static java.util.Objects.requireNonNull;

import dev.concerto.text.InternalFailures;
import java.io.EOFException;
import java.io.IOException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.channels.ClosedChannelException;
import java.util.Locale;
import javax.net.ssl.SSLException;
import org.eclipse.jetty.client.HttpResponseException;
import org.eclipse.jetty.http.HttpException;

/** An exchange that gave no usable response. The message never quotes a header's value or a URL's secrets. */
public final class HttpFault extends Exception {
    public enum Kind {
        /** The request was never sent, and sending it again would end the same way. */
        REFUSED,
        REDIRECT_LOOP,
        NETWORK,
        TIMEOUT,
        TOO_LARGE,
        CANCELLED,
        /** A bug, or a thread that the system has refused. */
        INTERNAL
    }

    private static final String BROKEN = "the connection broke before the response was complete";

    private final Kind kind;

    HttpFault(Kind kind, String message) {
        super(message, null, false, false);
        this.kind = kind;
    }

    static HttpFault refused(String message) {
        return new HttpFault(Kind.REFUSED, message);
    }

    static HttpFault redirectLoop(String message) {
        return new HttpFault(Kind.REDIRECT_LOOP, message);
    }

    static HttpFault timeout(long millis) {
        return new HttpFault(Kind.TIMEOUT, "timed out after " + millis + " ms");
    }

    public static HttpFault internal(Throwable bug) {
        return new HttpFault(Kind.INTERNAL, InternalFailures.describe(bug));
    }

    static HttpFault tooLarge(String what, int limitMib) {
        return new HttpFault(Kind.TOO_LARGE, what + " is larger than the limit of " + limitMib + " MiB");
    }

    public static HttpFault cancelled() {
        return new HttpFault(Kind.CANCELLED, "the request was cancelled");
    }

    /** The client's own messages quote the request and the server, so none of them is passed on. */
    static HttpFault network(Throwable failure) {
        String reason = BROKEN;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SSLException tls) {
                return new HttpFault(Kind.NETWORK, "TLS failed: " + tls.getMessage());
            }
            reason = switch (cause) {
                case UnknownHostException _ -> "the host name is unknown";
                case ConnectException _, NoRouteToHostException _, SocketTimeoutException _ -> "cannot connect";
                case SocketException socket
                when String.valueOf(socket.getMessage()).contains("unreachable") -> "cannot connect";
                case HttpResponseException bad ->
                    bad.getResponse().getRequest().getMethod().equals("CONNECT")
                            ? "the proxy refused the connection"
                            : "the response is not valid HTTP";
                case HttpException bad
                when isAboutSize(bad) ->
                    "the response's headers are larger than the limit of " + JettyClient.HEADER_LIMIT_KIB + " KiB";
                case HttpException bad when String.valueOf(bad.getReason()).contains("EOF") -> BROKEN;
                case OutOfMemoryError _ -> InternalFailures.describe(cause);
                default -> reason;
            };
        }
        return new HttpFault(Kind.NETWORK, reason);
    }

    private static boolean isAboutSize(HttpException bad) {
        return String.valueOf(bad.getReason()).toLowerCase(Locale.ROOT).contains("too large");
    }

    static boolean isClosedByServer(Throwable failure) {
        return failure instanceof EOFException
                || failure instanceof ClosedChannelException
                || (failure instanceof IOException
                        && String.valueOf(failure.getMessage()).contains("reset"));
    }

    /** Whether sending the request again cannot help. */
    boolean isPermanent() {
        return kind == Kind.REFUSED || kind == Kind.REDIRECT_LOOP || kind == Kind.INTERNAL;
    }

    public Kind kind() {
        return kind;
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
