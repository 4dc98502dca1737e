package dev.concerto.connectors.http;

import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Checks URLs, and shows them without the parts that may be secret. */
public final class Urls {
    private static final int MAX_PORT = 65_535;
    private static final String NEEDS_ESCAPE = " \"<>\\^`{|}";

    private Urls() {}

    public static URI parse(String text) throws HttpFault {
        return checked(reference(text));
    }

    public static URI resolve(URI base, String location) throws HttpFault {
        // URI.resolve follows RFC 2396, which drops the last segment before a bare query.
        return checked(base.resolve(reference(location.startsWith("?") ? base.getRawPath() + location : location)));
    }

    /** Escapes what browsers let people type. */
    private static URI reference(String text) throws HttpFault {
        var escaped = new StringBuilder();
        for (char c : text.strip().toCharArray()) {
            if (NEEDS_ESCAPE.indexOf(c) < 0) {
                escaped.append(c);
            } else {
                escaped.append("%%%02X".formatted((int) c));
            }
        }
        try {
            return new URI(escaped.toString());
        } catch (URISyntaxException e) {
            throw HttpFault.refused("the URL is invalid: " + e.getReason().toLowerCase(Locale.ROOT));
        }
    }

    private static URI checked(URI url) throws HttpFault {
        if (!isSecure(url) && !"http".equalsIgnoreCase(url.getScheme())) {
            throw HttpFault.refused("the URL must start with http:// or https://");
        }
        if (url.getHost() == null || url.getPort() > MAX_PORT) {
            throw HttpFault.refused("the URL has no valid host and port");
        }
        return url;
    }

    public static String show(URI url) {
        return url.getScheme() + "://" + hostAndPort(url) + url.getRawPath();
    }

    static String hostAndPort(URI url) {
        return url.getPort() < 0 ? url.getHost() : url.getHost() + ":" + url.getPort();
    }

    /** The URL with every character outside ASCII escaped. */
    static URI forRequestLine(URI url) {
        String ascii = url.toASCIIString();
        return ascii.equals(url.toString()) ? url : URI.create(ascii);
    }

    /** Null for a host name. */
    static @Nullable InetAddress addressLiteral(String host) {
        try {
            return InetAddress.ofLiteral(host);
        } catch (IllegalArgumentException aName) {
            return null;
        }
    }

    public static boolean sameOrigin(URI a, URI b) {
        return isSecure(a) == isSecure(b) && a.getHost().equalsIgnoreCase(b.getHost()) && port(a) == port(b);
    }

    static boolean isSecure(URI url) {
        return "https".equalsIgnoreCase(url.getScheme());
    }

    public static int port(URI url) {
        if (url.getPort() >= 0) {
            return url.getPort();
        }
        return isSecure(url) ? 443 : 80;
    }
}
