package dev.concerto.host.requests;

import dev.concerto.library.ErrorType;
import dev.concerto.text.Json;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** HTTP requests. Each gives an object with {@code status}, {@code body} and {@code headers}, whatever the status. */
public sealed interface WebRequest extends Request.Awaited {
    /** A request of {@code std::http}. */
    record Http(
            String method,
            String url,
            Map<String, String> headers,
            @Nullable String body,
            long timeoutMillis) implements WebRequest {
        static final EffectKind KIND = new EffectKind(
                "http",
                Resource.WEB,
                ErrorType.HTTP,
                request -> "an HTTP " + request.word("method") + " to " + request.quoted("url"));
        private static final Set<String> READING_METHODS = Set.of("GET", "HEAD", "OPTIONS");

        @Override
        public EffectKind kind() {
            return KIND;
        }

        @Override
        public boolean isSafeToRepeat() {
            return READING_METHODS.contains(method.toUpperCase(Locale.ROOT));
        }

        @Override
        public ObjectNode addFields(ObjectNode json) {
            return json.put("method", method)
                    .put("url", url)
                    .put("body", body)
                    .put("timeout", timeoutMillis)
                    .set("headers", Json.sorted(headers));
        }

        @Override
        public String activity() {
            return "sends an HTTP " + method;
        }
    }

    /** A request of HttpTool, which goes only to public addresses and to {@code allowedHosts}. */
    record GuardedHttp(Http request, Set<String> allowedHosts) implements WebRequest {
        static final EffectKind KIND = new EffectKind(
                "http",
                Resource.WEB,
                ErrorType.EXECUTION_FAILED,
                recorded -> Http.KIND.description().apply(recorded));

        @Override
        public EffectKind kind() {
            return KIND;
        }

        @Override
        public boolean isSafeToRepeat() {
            return request.isSafeToRepeat();
        }

        @Override
        public ObjectNode addFields(ObjectNode json) {
            return request.addFields(json).set("allowed_hosts", Json.strings(new TreeSet<>(allowedHosts)));
        }

        @Override
        public String activity() {
            return request.activity();
        }
    }
}
