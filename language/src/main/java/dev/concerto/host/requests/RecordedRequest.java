package dev.concerto.host.requests;

import dev.concerto.text.Excerpts;
import dev.concerto.text.Json;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A request in the form that a journal holds. */
public record RecordedRequest(JsonNode json) {
    private static final int MAX_QUOTE = 80;

    /** Null if this version has no such kind. */
    public @Nullable EffectKind kind() {
        return EffectKinds.named(Json.text(json, "kind", ""));
    }

    public boolean uses(Predicate<Resource> wanted) {
        EffectKind kind = kind();
        return kind != null && wanted.test(kind.resource());
    }

    /** A few words on one line, such as "a call of model Writer". */
    public String describe() {
        EffectKind kind = kind();
        return kind == null
                ? "the effect " + quoted("kind")
                : kind.description().apply(this);
    }

    String quoted(String field) {
        return Json.quote(Excerpts.shorten(Json.text(json, field, ""), MAX_QUOTE));
    }

    /** Escaped and shortened like a quoted field, without the quotes. */
    String word(String field) {
        String quoted = quoted(field);
        return quoted.substring(1, quoted.length() - 1);
    }

    long number(String field) {
        return Json.integer(json, field, 0);
    }
}
