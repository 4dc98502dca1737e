package dev.concerto.connectors.http;

import dev.concerto.text.Json;
import java.util.Locale;
import java.util.Set;

/** Refuses a request that could be read as another one, or that no server could read. */
public final class RequestRules {
    private static final String TOKEN_PUNCTUATION = "!#$%&'*+.^_`|~-";

    /** They say where a request goes and where it ends, so only the client sets them. */
    private static final Set<String> FRAMING_HEADERS =
            Set.of("host", "content-length", "transfer-encoding", "connection", "upgrade", "expect");

    private RequestRules() {}

    static void check(OutgoingRequest request) throws HttpFault {
        if (!isToken(request.method()) || request.method().equalsIgnoreCase("CONNECT")) {
            throw HttpFault.refused(Json.quote(request.method()) + " is not a method that can be sent");
        }
        for (var header : request.headers().entrySet()) {
            String name = header.getKey();
            if (!isHeaderValue(header.getValue())) {
                throw HttpFault.refused(
                        "the value of header " + Json.quote(name) + " may hold only printable ASCII characters");
            }
            if (!isToken(name) || FRAMING_HEADERS.contains(name.toLowerCase(Locale.ROOT))) {
                throw HttpFault.refused(
                        "header " + Json.quote(name) + " has an invalid name, or is one that only the client sets");
            }
        }
    }

    private static boolean isToken(String word) {
        for (int i = 0; i < word.length(); i++) {
            char c = word.charAt(i);
            if (c > '~' || !(Character.isLetterOrDigit(c) || TOKEN_PUNCTUATION.indexOf(c) >= 0)) {
                return false;
            }
        }
        return !word.isEmpty();
    }

    public static boolean isHeaderValue(String value) {
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c != '\t' && (c < ' ' || c > '~')) {
                return false;
            }
        }
        return true;
    }
}
