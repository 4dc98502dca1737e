package dev.concerto.connectors.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gathers a whole body, and decodes it in the charset that the response names, or else in UTF-8. */
public final class TextBody implements BodyReader {
    public static final int LIMIT_MIB = 32;

    private static final Pattern CHARSET = Pattern.compile("(?i)charset=\"?([a-z0-9][\\w.-]*)");

    private final ResponseHead head;
    private final int limitMib;
    private final Consumer<String> onText;
    private final ByteArrayOutputStream all = new ByteArrayOutputStream();

    public TextBody(ResponseHead head, Consumer<String> onText) {
        this(head, LIMIT_MIB, onText);
    }

    TextBody(ResponseHead head, int limitMib, Consumer<String> onText) {
        this.head = head;
        this.limitMib = limitMib;
        this.onText = onText;
    }

    @Override
    public void read(byte[] bytes) throws HttpFault {
        if (all.size() + bytes.length > limitMib << 20) {
            throw HttpFault.tooLarge("the response", limitMib);
        }
        all.writeBytes(bytes);
    }

    @Override
    public void end() {
        Matcher charset = CHARSET.matcher(head.header("content-type"));
        onText.accept(all.toString(charset.find() ? Charset.forName(charset.group(1), UTF_8) : UTF_8));
    }
}
