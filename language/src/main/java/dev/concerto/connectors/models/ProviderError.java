package dev.concerto.connectors.models;

import dev.concerto.text.InvalidJson;
import dev.concerto.text.Json;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;

/**
 * An error body, in any of the shapes that providers use.
 *
 * @param codes the body's machine-readable words, joined by spaces
 * @param status the HTTP status that the body names or implies, for an error that came with a 200
 */
record ProviderError(String reason, String codes, int status) {
    private static final int BAD_GATEWAY = 502;
    private static final Pattern QUOTA = Pattern.compile("insufficient_quota|credit_balance_exhausted|spend_limit");
    private static final Pattern FILTER = Pattern.compile("content_filter|content_policy|bio_policy");
    private static final List<Map.Entry<String, Integer>> IMPLIED_STATUSES = List.of(
            Map.entry("rate_limit", 429),
            Map.entry("authentication_error", 401),
            Map.entry("billing_error", 402),
            Map.entry("permission_error", 403),
            Map.entry("not_found_error", 404),
            Map.entry("timeout_error", 408),
            Map.entry("context_length_exceeded", 400),
            Map.entry("invalid_", 400));

    static ProviderError parse(String body) {
        JsonNode root;
        try {
            root = Json.parse(body);
        } catch (InvalidJson plainText) {
            return new ProviderError(body, "", BAD_GATEWAY);
        }
        JsonNode outer = root.isArray() ? root.path(0) : root;
        JsonNode error = outer.path("error").isObject() ? outer.path("error") : outer;
        String reason =
                Json.text(error, "message", Json.text(error, "error", Json.text(error, "detail", Json.write(root))));
        String codes = String.join(
                " ",
                Json.text(error, "code", ""),
                Json.text(error, "type", ""),
                Json.text(error.path("details"), "error_code", ""));
        long code = Json.integer(error, "code", 0);
        return new ProviderError(reason, codes, code >= 400 && code < 600 ? (int) code : impliedStatus(codes));
    }

    private static int impliedStatus(String codes) {
        return IMPLIED_STATUSES.stream()
                .filter(implied -> codes.contains(implied.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(BAD_GATEWAY);
    }

    boolean isQuota() {
        return QUOTA.matcher(codes).find();
    }

    boolean isFiltered() {
        return FILTER.matcher(codes).find();
    }

    boolean isUnknownModel() {
        return codes.contains("model_not_found");
    }

    /** Gemini reports a bad key with status 400, not 401. */
    boolean isBadKey() {
        return codes.contains("invalid_api_key") || reason.startsWith("API key not valid");
    }
}
