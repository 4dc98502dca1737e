package dev.concerto.connectors.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one HTTP/1.1 response, within limits. */
final class ResponseReader {
    private static final int BODY_LIMIT_MIB = 8;
    private static final int HEAD_LIMIT_BYTES = 1 << 16;
    private static final Pattern STATUS = Pattern.compile("HTTP/1\\.\\d (\\d{3})( .*)?", Pattern.DOTALL);
    private static final Pattern CHARSET = Pattern.compile("(?i)charset=\"?([a-z0-9][\\w.-]*)");

    /** Header names are in lower case. */
    record Response(int status, Map<String, String> headers, String body) {}

    private final InputStream in;
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();
    private int lineBudget = HEAD_LIMIT_BYTES;

    ResponseReader(InputStream in) {
        this.in = in;
    }

    Response read() throws IOException, ToolFault {
        int status;
        Map<String, String> headers;
        do {
            status = status();
            headers = headers();
        } while (status < 200);
        if (status != 204 && status != 304) {
            readBody(headers);
        }
        Matcher charset = CHARSET.matcher(headers.getOrDefault("content-type", ""));
        return new Response(
                status, headers, body.toString(charset.find() ? Charset.forName(charset.group(1), UTF_8) : UTF_8));
    }

    private int status() throws IOException, ToolFault {
        Matcher status = STATUS.matcher(line());
        if (!status.matches()) {
            throw malformed();
        }
        return Integer.parseInt(status.group(1));
    }

    private Map<String, String> headers() throws IOException, ToolFault {
        Map<String, String> headers = new LinkedHashMap<>();
        for (String line = line(); !line.isEmpty(); line = line()) {
            int colon = line.indexOf(':');
            if (colon <= 0) {
                throw malformed();
            }
            headers.merge(
                    line.substring(0, colon).toLowerCase(Locale.ROOT),
                    line.substring(colon + 1).strip(),
                    (earlier, later) -> earlier + ", " + later);
        }
        return headers;
    }

    private void readBody(Map<String, String> headers) throws IOException, ToolFault {
        String length = headers.get("content-length");
        if (headers.getOrDefault("transfer-encoding", "").equalsIgnoreCase("chunked")) {
            for (long size = chunkSize(); size > 0; size = chunkSize()) {
                readExactly(size);
                if (!line().isEmpty()) {
                    throw malformed();
                }
            }
        } else if (length != null) {
            readExactly(number(length, 10));
        } else {
            body.writeBytes(in.readNBytes(BODY_LIMIT_MIB << 20));
            if (in.read() >= 0) {
                throw tooLarge();
            }
        }
    }

    private long chunkSize() throws IOException, ToolFault {
        lineBudget = HEAD_LIMIT_BYTES;
        return number(line().split(";", 2)[0].strip(), 16);
    }

    private void readExactly(long size) throws IOException, ToolFault {
        if (size > (BODY_LIMIT_MIB << 20) - body.size()) {
            throw tooLarge();
        }
        byte[] bytes = in.readNBytes((int) size);
        if (bytes.length < size) {
            throw new EOFException();
        }
        body.writeBytes(bytes);
    }

    private String line() throws IOException, ToolFault {
        var line = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw new EOFException();
            }
            if (--lineBudget < 0) {
                throw ToolFault.failed("the response's headers are larger than the limit of 64 KiB");
            }
            line.append((char) next);
        }
        return line.toString().stripTrailing();
    }

    private static long number(String digits, int radix) throws ToolFault {
        try {
            long number = Long.parseLong(digits, radix);
            if (number < 0) {
                throw malformed();
            }
            return number;
        } catch (NumberFormatException e) {
            throw malformed();
        }
    }

    private static ToolFault malformed() {
        return ToolFault.failed("the response is not valid HTTP");
    }

    private static ToolFault tooLarge() {
        return ToolFault.failed("the response is larger than the limit of " + BODY_LIMIT_MIB + " MiB");
    }
}
