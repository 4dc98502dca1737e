package dev.concerto.connectors.tools;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Decides which addresses a request of HttpTool may be sent to. */
record AddressGuard(Set<String> allowedHosts, Resolver resolver) {
    private static final Pattern ENDS_IN_NUMBER = Pattern.compile("(?i)(.*\\.)?(\\d+|0x[0-9a-f]*)\\.?");

    @FunctionalInterface
    interface Resolver {
        InetAddress[] resolve(String host) throws UnknownHostException;
    }

    /** Resolves the host. It is refused if any of its addresses is not public. */
    List<InetAddress> addressesOf(String host, int port) throws ToolFault {
        List<InetAddress> addresses = lookUp(host);
        if (!isAllowed(host, port) && !addresses.stream().allMatch(PublicAddresses::contains)) {
            throw ToolFault.denied(
                    "`" + host + "` is not a public address; the run allows it with --allow-host " + host + ":" + port);
        }
        return addresses;
    }

    private boolean isAllowed(String host, int port) {
        return allowedHosts.stream()
                .anyMatch(allowed -> allowed.equalsIgnoreCase(host)
                        || allowed.equalsIgnoreCase(host + ":" + port)
                        || host.equalsIgnoreCase("[" + allowed + "]"));
    }

    private List<InetAddress> lookUp(String host) throws ToolFault {
        try {
            if (host.startsWith("[")) {
                return List.of(InetAddress.ofLiteral(host));
            }
            return ENDS_IN_NUMBER.matcher(host).matches()
                    ? List.of(Inet4Address.ofPosixLiteral(host))
                    : List.of(resolver.resolve(host));
        } catch (IllegalArgumentException e) {
            throw ToolFault.denied("`" + host + "` is not a valid address");
        } catch (UnknownHostException e) {
            throw ToolFault.failed("the host name is unknown");
        }
    }
}
