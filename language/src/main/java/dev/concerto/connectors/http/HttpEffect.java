package dev.concerto.connectors.http;

import dev.concerto.host.Reply;
import dev.concerto.host.requests.WebRequest;
import dev.concerto.library.ErrorType;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** A request of {@code std::http}. */
public final class HttpEffect extends RedirectingFetch {
    /** Any other header may hold a credential, as X-Api-Key does, and so stays with its origin. */
    private static final Set<String> PUBLIC_HEADERS =
            Set.of("accept", "accept-language", "cache-control", "content-type", "range", "user-agent");

    public HttpEffect(HttpTransport transport, WebRequest.Http request) {
        super(transport, request);
    }

    @Override
    protected void route(OutgoingRequest hop) {
        send(hop);
    }

    @Override
    protected boolean crossesOrigins(String lowerCaseName) {
        return PUBLIC_HEADERS.contains(lowerCaseName);
    }

    @Override
    protected int bodyLimitMib() {
        return TextBody.LIMIT_MIB;
    }

    @Override
    protected Map<String, String> shownHeaders(ResponseHead head) {
        return new TreeMap<>(head.headers());
    }

    @Override
    protected Reply failure(HttpFault fault) {
        return new Reply.Failed(ErrorType.HTTP, subject() + " failed: " + fault.getMessage(), fault.isPermanent());
    }
}
