package dev.concerto.connectors.tools;

import dev.concerto.connectors.http.HttpFault;
import dev.concerto.connectors.http.HttpTransport;
import dev.concerto.connectors.http.OutgoingRequest;
import dev.concerto.connectors.http.RedirectingFetch;
import dev.concerto.connectors.http.ResponseHead;
import dev.concerto.connectors.http.Urls;
import dev.concerto.host.Reply;
import dev.concerto.host.requests.WebRequest;
import java.net.InetAddress;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A request of HttpTool. Each hop's addresses are checked, and the connection is pinned to them: were the name looked up
 * again, its owner could answer with a private address.
 */
public final class GuardedHttpEffect extends RedirectingFetch {
    private static final int BODY_LIMIT_MIB = 8;

    private final AddressGuard guard;

    public GuardedHttpEffect(HttpTransport transport, WebRequest.GuardedHttp guarded) {
        this(transport, guarded.request(), new AddressGuard(guarded.allowedHosts(), InetAddress::getAllByName));
    }

    GuardedHttpEffect(HttpTransport transport, WebRequest.Http request, AddressGuard guard) {
        super(transport, request);
        this.guard = guard;
    }

    @Override
    protected void route(OutgoingRequest hop) throws HttpFault {
        transport.requireNetwork();
        transport.lookUp(() -> transport.loop().execute(nextStep(hop)));
    }

    private Runnable nextStep(OutgoingRequest hop) {
        try {
            List<InetAddress> addresses = guard.addressesOf(hop.url().getHost(), Urls.port(hop.url()));
            return () -> send(
                    new OutgoingRequest(hop.method(), hop.url(), withDefaults(hop.headers()), hop.body(), addresses));
        } catch (ToolFault fault) {
            return () -> finish(fault.asReply(subject() + " failed: "));
        }
    }

    private static Map<String, String> withDefaults(Map<String, String> headers) {
        Map<String, String> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        all.put("Accept", "*/*");
        all.putAll(headers);
        all.put("Accept-Encoding", "identity");
        return all;
    }

    /** A model chose the headers, and any of them may hold a credential. */
    @Override
    protected boolean crossesOrigins(String lowerCaseName) {
        return lowerCaseName.equals("content-type");
    }

    @Override
    protected int bodyLimitMib() {
        return BODY_LIMIT_MIB;
    }

    @Override
    protected Map<String, String> shownHeaders(ResponseHead head) {
        return head.headers();
    }

    @Override
    protected Reply failure(HttpFault fault) {
        ToolFault cause = fault.kind() == HttpFault.Kind.REFUSED
                ? ToolFault.denied(fault.getMessage())
                : ToolFault.failed(fault.getMessage());
        return cause.asReply(fault.kind() == HttpFault.Kind.TIMEOUT ? "the request " : subject() + " failed: ");
    }
}
