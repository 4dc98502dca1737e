package dev.concerto.catalog;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Which servers and models have which {@link Quirk}. Those of a provider as a whole are in its row of {@link Provider}. */
public final class Quirks {
    private enum Key {
        PROVIDER,
        HOST,
        MODEL
    }

    /** The pattern must match the whole of the connection's provider, the URL's host, or the model's name. */
    private record Row(Key key, Pattern pattern, List<Quirk> quirks) {
        Row(Key key, String pattern, Quirk... quirks) {
            this(key, Pattern.compile(pattern), List.of(quirks));
        }
    }

    private static final Quirk[] GROQ = {
        Quirk.REJECTS_ECHOED_REASONING, Quirk.NO_SCHEMA_WITH_TOOLS, Quirk.NO_SCHEMA_IN_STREAMS
    };

    private static final List<Row> ROWS = List.of(
            new Row(
                    Key.HOST,
                    "(.*\\.)?api\\.openai\\.com|.*\\.openai\\.azure\\.com",
                    Quirk.HAS_RESPONSES_API,
                    Quirk.ENFORCES_SCHEMAS,
                    Quirk.NEW_TOKEN_LIMIT_FIELD),
            new Row(Key.HOST, "api\\.groq\\.com", GROQ),
            new Row(Key.PROVIDER, "(?i)groq", GROQ),
            new Row(Key.MODEL, "o\\d.*|gpt-[5-9].*", Quirk.REASONS),
            new Row(Key.MODEL, "gpt-(5\\.([4-9]|\\d\\d)|[6-9]).*", Quirk.TOOLS_EXCLUDE_REASONING),
            new Row(Key.MODEL, "gpt-6-astra.*|gpt-6\\.1-sol.*", Quirk.ALWAYS_REASONS),
            new Row(Key.MODEL, "(.*/)?gemini-[12]\\..*", Quirk.NO_SCHEMA_WITH_TOOLS),
            new Row(Key.MODEL, ".*claude-([a-z]+-([5-9]|4-[7-9](?!\\d))|mythos).*", Quirk.NO_SAMPLING),
            new Row(Key.MODEL, ".*claude-(3|[a-z]+-4-(0|1|2025)).*", Quirk.NO_SCHEMAS));

    private Quirks() {}

    /** {@code provider} is the name that the connection gives, which the catalog may not know. */
    public static Set<Quirk> of(String provider, String host, String model) {
        Set<Quirk> quirks = EnumSet.noneOf(Quirk.class);
        quirks.addAll(Provider.named(provider).quirks());
        for (Row row : ROWS) {
            String subject = switch (row.key()) {
                case PROVIDER -> provider;
                case HOST -> host;
                case MODEL -> model;
            };
            if (row.pattern().matcher(subject).matches()) {
                quirks.addAll(row.quirks());
            }
        }
        if (quirks.contains(Quirk.OWN_MODEL_NAMES)) {
            quirks.remove(Quirk.REASONS);
        }
        return quirks;
    }
}
