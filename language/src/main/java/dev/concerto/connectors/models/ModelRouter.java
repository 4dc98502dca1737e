package dev.concerto.connectors.models;

import dev.concerto.catalog.Provider;
import dev.concerto.connectors.http.HttpFault;
import dev.concerto.connectors.http.HttpTransport;
import dev.concerto.connectors.http.RequestRules;
import dev.concerto.connectors.http.Urls;
import dev.concerto.connectors.models.limits.LimiterClock;
import dev.concerto.connectors.models.limits.RateLimiter;
import dev.concerto.connectors.models.limits.RateLimits;
import dev.concerto.connectors.models.wire.WireFormat;
import dev.concerto.host.ModelMode;
import dev.concerto.host.Reply;
import dev.concerto.host.SystemAccess;
import dev.concerto.host.messages.ModelCall;
import dev.concerto.library.ErrorType;
import dev.concerto.text.Json;
import java.net.URI;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Decides what answers a call: its provider, the offline model, or a failure that is certain before anything is sent. */
public final class ModelRouter {
    private final SystemAccess system;
    private final ModelMode mode;
    private final HttpTransport transport;
    private final Set<String> warnedConnections = new HashSet<>();
    private final Map<String, RateLimiter> limiters = new HashMap<>();

    public ModelRouter(SystemAccess system, ModelMode mode, HttpTransport transport) {
        this.system = system;
        this.mode = mode;
        this.transport = transport;
    }

    void warn(String warning) {
        system.print("warning: " + warning + "\n", true);
    }

    synchronized Model forCall(ModelCall call) {
        if (mode == ModelMode.OFFLINE) {
            return new KnownReply(OfflineModel.answer(call));
        }
        var key = new ApiKey(call.connection(), system);
        return key.isMissing() ? withoutKey(call, key) : live(withModelName(call), key);
    }

    private static ModelCall withModelName(ModelCall call) {
        if (!call.model().isBlank()) {
            return call;
        }
        return new ModelCall(
                call.caller(),
                call.connection(),
                call.connection().catalogEntry().usualModel(),
                call.settings(),
                call.messages(),
                call.tools(),
                call.output(),
                call.timeoutMillis());
    }

    private Model withoutKey(ModelCall call, ApiKey key) {
        if (mode == ModelMode.LIVE) {
            return failing(
                    call,
                    ErrorType.AUTHENTICATION_FAILED,
                    "has no key: " + key.whyMissing() + "; set it, or run with --offline");
        }
        String name = call.connection().name();
        if (warnedConnections.add(name)) {
            system.print(
                    "warning: connection `" + name + "` has no key: " + key.whyMissing()
                            + "; the offline model answers instead\n",
                    true);
        }
        return new KnownReply(OfflineModel.answer(call));
    }

    private Model live(ModelCall call, ApiKey key) {
        if (!RequestRules.isHeaderValue(key.secret())) {
            return failing(
                    call,
                    ErrorType.AUTHENTICATION_FAILED,
                    "has a key with a line break or another character that cannot be sent; " + key.advice());
        }
        Provider provider = call.connection().catalogEntry();
        String ownUrl = Json.text(call.connection().config(), "base_url", "");
        if (ownUrl.isEmpty() && provider == Provider.CUSTOM) {
            return failing(
                    call,
                    ErrorType.PROVIDER_UNAVAILABLE,
                    "has no base_url, and provider `" + call.connection().provider()
                            + "` has no usual one; set base_url");
        }
        URI base;
        try {
            base = Urls.parse(ownUrl.isEmpty() ? provider.usualUrl() : ownUrl);
        } catch (HttpFault fault) {
            return failing(call, ErrorType.NETWORK, "has an unusable base_url: " + fault.getMessage());
        }
        if (call.model().isEmpty()) {
            return failing(
                    call,
                    ErrorType.MODEL_NOT_FOUND,
                    "has no default_model, and model `" + call.caller() + "` has no `base`; set one of them");
        }
        WireFormat format = WireFormats.choose(call, base.getHost());
        if (format == null) {
            return failing(
                    call,
                    ErrorType.PROVIDER_UNAVAILABLE,
                    "has an unknown `api`; use \"chat\" or \"responses\", or leave it out");
        }
        return new ProviderCall(
                call,
                format,
                new ProviderEndpoint(call.connection(), base, key),
                transport,
                limiterOf(call.connection()));
    }

    private RateLimiter limiterOf(ModelCall.Connection connection) {
        return limiters.computeIfAbsent(
                connection.name(),
                _ -> new RateLimiter(RateLimits.of(connection.config()), new LimiterClock.OfLoop(transport.loop())));
    }

    private static Model failing(ModelCall call, ErrorType type, String problem) {
        return new KnownReply(
                new Reply.Failed(type, "connection `" + call.connection().name() + "` " + problem, true));
    }
}
