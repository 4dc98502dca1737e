package dev.concerto.connectors.http;

import dev.concerto.text.Numbers;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.URI;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Chooses a proxy by HTTP_PROXY, HTTPS_PROXY and NO_PROXY. Their lower-case spellings win, as in curl. */
final class ProxySettings {
    private final Map<String, String> environment;

    ProxySettings(Map<String, String> environment) {
        this.environment = environment;
    }

    @Nullable
    URI proxyFor(URI url) throws HttpFault {
        String name = Urls.isSecure(url) ? "HTTPS_PROXY" : "HTTP_PROXY";
        String setting = variable(name);
        if (setting.isEmpty() || isExempt(url)) {
            return null;
        }
        String proxy = setting.contains("://") ? setting : "http://" + setting;
        String advice = name + " must have the form http://HOST:PORT";
        if (!proxy.regionMatches(true, 0, "http:", 0, "http:".length())) {
            throw HttpFault.refused(advice);
        }
        try {
            return Urls.parse(proxy);
        } catch (HttpFault malformed) {
            throw HttpFault.refused(advice);
        }
    }

    private String variable(String name) {
        String lower =
                environment.getOrDefault(name.toLowerCase(Locale.ROOT), "").strip();
        return lower.isEmpty() ? environment.getOrDefault(name, "").strip() : lower;
    }

    private boolean isExempt(URI url) {
        String host = url.getHost().toLowerCase(Locale.ROOT);
        InetAddress address = Urls.addressLiteral(host);
        if (host.equals("localhost")
                || host.endsWith(".localhost")
                || (address != null && address.isLoopbackAddress())) {
            return true;
        }
        for (String entry : variable("NO_PROXY").toLowerCase(Locale.ROOT).split("[,\\s]+", -1)) {
            String domain = entry.replaceFirst("^\\*?\\.", "").replaceFirst(":" + Urls.port(url) + "$", "");
            if (entry.equals("*")
                    || host.equals(domain)
                    || (address == null
                            ? !domain.isEmpty() && host.endsWith("." + domain)
                            : isInRange(address, entry))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isInRange(InetAddress address, String range) {
        String[] parts = range.split("/", 2);
        InetAddress network = Urls.addressLiteral(parts[0]);
        int width = address.getAddress().length * Byte.SIZE;
        Long prefix = parts.length == 1 ? Long.valueOf(width) : Numbers.parseInt(parts[1]);
        if (network == null || prefix == null || network.getAddress().length != address.getAddress().length) {
            return false;
        }
        BigInteger difference = new BigInteger(1, address.getAddress()).xor(new BigInteger(1, network.getAddress()));
        return difference.bitLength() <= width - prefix;
    }
}
