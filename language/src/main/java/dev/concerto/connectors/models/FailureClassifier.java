package dev.concerto.connectors.models;

import dev.concerto.connectors.http.HttpFault;
import dev.concerto.connectors.http.ResponseHead;
import dev.concerto.connectors.http.Urls;
import dev.concerto.connectors.models.AttemptFailure.Kind;
import dev.concerto.connectors.models.wire.WireFault;
import dev.concerto.host.messages.ModelCall;
import dev.concerto.library.ErrorType;
import dev.concerto.text.Excerpts;
import dev.concerto.text.Json;
import java.net.URI;
import tools.jackson.databind.JsonNode;

/** Gives each failure of a call its error type, and a message with the provider's reason, no secret, and advice. */
final class FailureClassifier {

    private static final String RETRY_ADVICE = "try again later";
    private static final int REASON_LENGTH = 500;
    private static final int SHORTEST_HEADER_SECRET = 8;

    private final ModelCall call;
    private final ApiKey key;
    private final URI base;

    FailureClassifier(ModelCall call, ProviderEndpoint endpoint) {
        this.call = call;
        this.key = endpoint.key();
        this.base = endpoint.base();
    }

    AttemptFailure of(HttpFault fault) {
        String what = "the call to " + Urls.show(base) + " failed: " + fault.getMessage();
        return switch (fault.kind()) {
            case INTERNAL -> new AttemptFailure(ErrorType.AGENT, Kind.PERMANENT, fault.getMessage());
            case REFUSED, REDIRECT_LOOP ->
                failure(ErrorType.NETWORK, Kind.PERMANENT, what, "change that, or run with --offline");
            case CANCELLED -> failure(ErrorType.NETWORK, Kind.PERMANENT, what, "make the call again");
            case NETWORK ->
                failure(
                        ErrorType.NETWORK,
                        Kind.SERVER_ERROR,
                        what,
                        "check base_url, any proxy, and that the server is running");
            case TIMEOUT ->
                failure(ErrorType.TIMEOUT, Kind.TIMEOUT, what, "raise the timeout if the model needs longer");
            case TOO_LARGE ->
                failure(ErrorType.INVALID_RESPONSE, Kind.PERMANENT, what, "lower max_tokens, or check base_url");
        };
    }

    AttemptFailure of(WireFault fault) {
        if (fault.isReported()) {
            ProviderError error = ProviderError.parse(fault.evidence());
            return classify(error.status(), error, "the provider reported an error");
        }
        return failure(
                ErrorType.INVALID_RESPONSE,
                Kind.BAD_ANSWER,
                "the reply " + fault.getMessage() + quote(fault.evidence()),
                "check that base_url is the root of the provider's API");
    }

    AttemptFailure endedEarly() {
        return failure(
                ErrorType.NETWORK,
                Kind.SERVER_ERROR,
                "the stream ended before the answer was complete",
                "make the call again");
    }

    AttemptFailure ofStatus(ResponseHead head, String body) {
        return classify(head.status(), ProviderError.parse(body), "the provider answered HTTP " + head.status())
                .advisedBy(head.headers());
    }

    private AttemptFailure classify(int status, ProviderError error, String lead) {
        String what = lead + quote(error.reason());
        if (error.isQuota()) {
            return failure(
                    ErrorType.RATE_LIMITED,
                    Kind.PERMANENT,
                    what,
                    "the quota is spent, so add credit or raise the account's limit");
        }
        if (error.isFiltered()) {
            return failure(ErrorType.CONTENT_FILTERED, Kind.PERMANENT, what, "reword the prompt");
        }
        if (status == 404 || error.isUnknownModel()) {
            return failure(
                    ErrorType.MODEL_NOT_FOUND,
                    Kind.PERMANENT,
                    what,
                    "check that " + Urls.show(base) + " is the right base_url and offers `" + call.model() + "`");
        }
        if (status == 401 || status == 403 || error.isBadKey()) {
            return failure(ErrorType.AUTHENTICATION_FAILED, Kind.PERMANENT, what, key.advice());
        }
        if (status >= 500) {
            return failure(ErrorType.PROVIDER_UNAVAILABLE, Kind.SERVER_ERROR, what, RETRY_ADVICE);
        }
        if (status < 400) {
            return failure(
                    ErrorType.NETWORK,
                    Kind.PERMANENT,
                    what,
                    "model calls follow no redirects, so set base_url to the final address");
        }
        return switch (status) {
            case 402 -> failure(ErrorType.AGENT, Kind.PERMANENT, what, "add credit to the account");
            case 408 -> failure(ErrorType.TIMEOUT, Kind.TIMEOUT, what, RETRY_ADVICE);
            case 409 -> failure(ErrorType.AGENT, Kind.SERVER_ERROR, what, RETRY_ADVICE);
            case 429 -> failure(ErrorType.RATE_LIMITED, Kind.RATE_LIMIT, what, RETRY_ADVICE);
            default ->
                failure(ErrorType.AGENT, Kind.PERMANENT, what, "change the model's settings or the prompt to suit");
        };
    }

    private AttemptFailure failure(ErrorType type, Kind kind, String what, String advice) {
        return new AttemptFailure(
                type,
                kind,
                "model `" + call.caller() + "` on connection `"
                        + call.connection().name() + "`: " + what + "; " + advice);
    }

    /** Secrets are removed before the text is shortened, which could otherwise leave half of one. */
    private String quote(String serverText) {
        String text = without(key.secret(), serverText);
        for (JsonNode header : call.connection().config().path("headers")) {
            String value = header.isString() ? header.stringValue().replaceFirst("^(?i)(bearer|basic) ", "") : "";
            text = value.length() < SHORTEST_HEADER_SECRET ? text : without(value, text);
        }
        String line = Excerpts.shorten(text.strip(), REASON_LENGTH).replaceAll("[\\s\\p{Cc}]+", " ");
        return line.isEmpty() ? "" : " (" + line + ")";
    }

    private static String without(String secret, String text) {
        if (secret.isEmpty()) {
            return text;
        }
        String quoted = Json.quote(secret);
        String escaped = quoted.substring(1, quoted.length() - 1);
        return text.replace(secret, "***").replace(escaped, "***").replace(escaped.replace("/", "\\/"), "***");
    }
}
