package dev.concerto.builtins.effects;

import dev.concerto.host.Reply;
import dev.concerto.host.requests.WebRequest;
import dev.concerto.runtime.ProgramSite;
import dev.concerto.runtime.calls.Args;
import dev.concerto.runtime.calls.BuiltinTable;
import dev.concerto.runtime.io.EffectResults;
import dev.concerto.text.TypeRef;
import dev.concerto.values.ResultValue;
import dev.concerto.values.Text;
import dev.concerto.values.Values;
import dev.concerto.values.json.JsonValues;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** {@code std::http}. */
public final class HttpBuiltins {
    private static final long DEFAULT_TIMEOUT_MILLIS = 30_000;
    private static final int NONE = -1;

    private HttpBuiltins() {}

    public static void register(BuiltinTable table) {
        table.opaque("std::http::get", args -> send(args, "GET", 0, NONE, 1));
        table.opaque("std::http::delete", args -> send(args, "DELETE", 0, NONE, 1));
        table.opaque("std::http::post", args -> send(args, "POST", 0, 1, 2));
        table.opaque("std::http::put", args -> send(args, "PUT", 0, 1, 2));
        table.opaque("std::http::request", args -> send(args, args.string(0).toUpperCase(Locale.ROOT), 1, 2, 3));
    }

    /** The numbers say which arguments are the URL, the body and the headers. A timeout follows the headers. */
    private static ResultValue send(Args args, String method, int url, int body, int headers) {
        Map<String, String> sent = new LinkedHashMap<>();
        if (args.has(headers)) {
            args.map(headers).forEach((name, value) -> sent.put(Values.display(name), Values.display(value)));
        }
        String content = null;
        if (body != NONE && args.has(body)) {
            boolean typed = sent.keySet().stream().anyMatch("Content-Type"::equalsIgnoreCase);
            content =
                    typed && args.get(body) instanceof Text text ? text.string() : JsonValues.write(args.get(body), 0);
            if (!typed) {
                sent.put("Content-Type", "application/json");
            }
        }
        long timeout = args.has(headers + 1) ? Math.max(1, args.integer(headers + 1)) : DEFAULT_TIMEOUT_MILLIS;
        Reply reply = ProgramSite.context(args)
                .scheduler()
                .await(new WebRequest.Http(method, args.string(url), sent, content, timeout));
        return reply instanceof Reply.Data(JsonNode response)
                ? ResultValue.ok(ProgramSite.program(args).decode(response, TypeRef.named("HttpResponse")))
                : EffectResults.result(reply);
    }
}
