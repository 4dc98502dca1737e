package dev.concerto.connectors.http;

import static java.util.Objects.requireNonNull;

import dev.concerto.connectors.async.Cancellable;
import dev.concerto.connectors.async.EventLoop;
import dev.concerto.connectors.async.PendingReply;
import dev.concerto.host.Reply;
import dev.concerto.host.requests.WebRequest;
import dev.concerto.text.Json;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** An HTTP request of a program. It follows redirects, and one time limit covers them and the whole body. */
public abstract class RedirectingFetch implements ResponseHandler {
    private static final int MAX_REDIRECTS = 10;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    protected final HttpTransport transport;

    private final WebRequest.Http original;
    private Consumer<Reply> onReply = _ -> {};
    private Cancellable timer = Cancellable.NOTHING;
    private Cancellable exchange = Cancellable.NOTHING;
    private @Nullable OutgoingRequest current;
    private String subject;
    private int redirects;
    private boolean over;

    protected RedirectingFetch(HttpTransport transport, WebRequest.Http request) {
        this.transport = transport;
        this.original = request;
        this.subject = request.method();
    }

    /** Prepares one hop, and then calls {@link #send} or {@link #finish} on the event loop. */
    protected abstract void route(OutgoingRequest hop) throws HttpFault;

    /** Whether a header of this name may follow a redirect to another origin. */
    protected abstract boolean crossesOrigins(String lowerCaseName);

    protected abstract int bodyLimitMib();

    protected abstract Reply failure(HttpFault fault);

    /** The headers of the response, in the order in which the program gets them. */
    protected abstract Map<String, String> shownHeaders(ResponseHead head);

    /** The request as messages name it: its method, and its URL without secrets. */
    protected final String subject() {
        return subject;
    }

    public final void start(PendingReply reply) {
        EventLoop loop = transport.loop();
        onReply = reply::complete;
        reply.onCancel(() -> loop.execute(this::stop));
        loop.execute(() -> {
            try {
                URI url = Urls.parse(original.url());
                subject += " " + Urls.show(url);
                long limit = original.timeoutMillis();
                timer = loop.after(limit, () -> onFault(HttpFault.timeout(limit)));
                route(new OutgoingRequest(original.method(), url, original.headers(), original.body()));
            } catch (HttpFault fault) {
                onFault(fault);
            }
        });
    }

    protected final void send(OutgoingRequest hop) {
        if (!over) {
            current = hop;
            exchange = transport.send(hop, this);
        }
    }

    @Override
    public final BodyReader onResponse(HttpExchange answered, ResponseHead head) throws HttpFault {
        if (!REDIRECTS.contains(head.status()) || head.header("location").isEmpty()) {
            return new TextBody(head, bodyLimitMib(), text -> finish(describe(head, text)));
        }
        if (++redirects > MAX_REDIRECTS) {
            throw HttpFault.redirectLoop("it was redirected more than " + MAX_REDIRECTS + " times");
        }
        route(redirected(requireNonNull(current), head));
        answered.drain();
        return BodyReader.DISCARD;
    }

    private OutgoingRequest redirected(OutgoingRequest request, ResponseHead head) throws HttpFault {
        URI target;
        try {
            target = Urls.resolve(request.url(), head.header("location"));
        } catch (HttpFault fault) {
            throw HttpFault.refused("its redirect cannot be followed: " + fault.getMessage());
        }
        Map<String, String> headers = new LinkedHashMap<>(request.headers());
        if (!Urls.sameOrigin(request.url(), target)) {
            headers.keySet().removeIf(name -> !crossesOrigins(name.toLowerCase(Locale.ROOT)));
        }
        boolean becomesGet = head.status() == 303
                ? !request.method().equals("HEAD")
                : head.status() < 303 && request.method().equals("POST");
        if (!becomesGet) {
            return new OutgoingRequest(request.method(), target, headers, request.body());
        }
        headers.keySet().removeIf("Content-Type"::equalsIgnoreCase);
        return new OutgoingRequest("GET", target, headers, null);
    }

    private Reply describe(ResponseHead head, String body) {
        ObjectNode value = Json.object().put("status", (long) head.status()).put("body", body);
        shownHeaders(head).forEach(value.putObject("headers")::put);
        return new Reply.Data(value);
    }

    @Override
    public final void onFault(HttpFault fault) {
        finish(failure(fault));
    }

    protected final void finish(Reply reply) {
        stop();
        onReply.accept(reply);
    }

    private void stop() {
        over = true;
        timer.cancel();
        exchange.cancel();
    }
}
