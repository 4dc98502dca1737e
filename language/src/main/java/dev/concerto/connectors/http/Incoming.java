package dev.concerto.connectors.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.net.http.HttpHeaders;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A response whose body is still to be read. Closing it early, from any thread, closes the connection. */
public final class Incoming implements AutoCloseable {
    public static final int BODY_LIMIT_MIB = 32;

    private static final Pattern CHARSET = Pattern.compile("(?i)charset=\"?([a-z0-9][\\w.-]*)");

    private final int status;
    private final HttpHeaders headers;
    private final Body body;

    Incoming(int status, HttpHeaders headers, Body body) {
        this.status = status;
        this.headers = headers;
        this.body = body;
    }

    public int status() {
        return status;
    }

    public HttpHeaders headers() {
        return headers;
    }

    /** The header's first value, or the empty string. */
    public String header(String name) {
        return headers.firstValue(name).orElse("");
    }

    public String text(Deadline deadline) throws HttpFault {
        var all = new ByteArrayOutputStream();
        for (byte[] bytes = body.read(deadline); bytes != null; bytes = body.read(deadline)) {
            if (all.size() + bytes.length > BODY_LIMIT_MIB << 20) {
                throw HttpFault.tooLarge("the response", BODY_LIMIT_MIB);
            }
            all.writeBytes(bytes);
        }
        Matcher charset = CHARSET.matcher(header("Content-Type"));
        return all.toString(charset.find() ? Charset.forName(charset.group(1), UTF_8) : UTF_8);
    }

    public ServerEvents events(long silenceMillis) {
        return new ServerEvents(() -> body.read(new Deadline(silenceMillis)));
    }

    @Override
    public void close() {
        body.close();
    }
}
