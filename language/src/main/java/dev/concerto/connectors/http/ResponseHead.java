package dev.concerto.connectors.http;

import java.util.Map;

/** A response's status and headers. The names are in lower case, and the values of a repeated header are joined. */
public record ResponseHead(int status, Map<String, String> headers) {
    /** Empty if the response has no such header. */
    public String header(String lowerCaseName) {
        return headers.getOrDefault(lowerCaseName, "");
    }

    public boolean isSuccess() {
        return status / 100 == 2;
    }
}
