package dev.concerto.builtins.strings;

import dev.concerto.runtime.calls.BuiltinTable;
import dev.concerto.text.TokenEstimate;
import dev.concerto.values.MapValue;
import dev.concerto.values.Text;
import dev.concerto.values.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The functions of {@code std::prompt} that read no file. */
public final class PromptBuiltins {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([^{}]*+)}");

    private PromptBuiltins() {}

    public static void register(BuiltinTable table) {
        table.opaque("std::prompt::template", args -> Text.of(fill(args.string(0), args.map(1))));
        table.opaque("std::prompt::count_tokens", args -> TokenEstimate.of(args.string(0)));
    }

    /**
     * Substitutes in one pass, so that placeholders inside a value are not expanded. One with no value is left as it
     * is.
     */
    public static String fill(String template, MapValue variables) {
        Map<String, Object> byName = new HashMap<>();
        variables.forEach((key, value) -> byName.put(Values.display(key), value));
        List<String> parts = new ArrayList<>();
        Matcher placeholder = PLACEHOLDER.matcher(template);
        int end = 0;
        while (placeholder.find()) {
            Object value = byName.get(placeholder.group(1));
            if (value != null) {
                parts.add(template.substring(end, placeholder.start()));
                parts.add(Values.display(value));
                end = placeholder.end();
            }
        }
        parts.add(template.substring(end));
        return StringOperations.join(parts, "");
    }
}
