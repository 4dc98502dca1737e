package dev.concerto.ir;

import dev.concerto.text.InvalidJson;
import dev.concerto.text.Json;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;

/** Distinguishes IR from source by content, when there is no file name or MIME type to go by. */
public final class IrText {
    private static final Pattern START = Pattern.compile("\\uFEFF*+\\s*+\\{\\s*+\"");

    private IrText() {}

    /**
     * Whether it is a JSON object with a "version". The text after that member may be malformed; the reader reports
     * that.
     */
    public static boolean looksLikeIr(String text) {
        if (!START.matcher(text).lookingAt()) {
            return false;
        }
        AtomicBoolean hasVersion = new AtomicBoolean();
        try {
            return Json.read(text.substring(text.indexOf('{')), parser -> {
                for (String name = parser.nextName(); name != null; name = parser.nextName()) {
                    hasVersion.compareAndSet(false, name.equals("version"));
                    parser.nextToken();
                    parser.skipChildren();
                }
                return hasVersion.get();
            });
        } catch (InvalidJson _) {
            return hasVersion.get();
        }
    }
}
