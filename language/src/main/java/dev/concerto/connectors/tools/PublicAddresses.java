package dev.concerto.connectors.tools;

import java.math.BigInteger;
import java.net.InetAddress;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Tells the addresses of the public internet from all others. */
final class PublicAddresses {
    private record Network(InetAddress first, int prefix) {
        static Network of(String cidr) {
            int slash = cidr.indexOf('/');
            return new Network(
                    InetAddress.ofLiteral(cidr.substring(0, slash)), Integer.parseInt(cidr.substring(slash + 1)));
        }

        boolean contains(byte[] address) {
            byte[] own = first.getAddress();
            return own.length == address.length
                    && new BigInteger(1, own).xor(new BigInteger(1, address)).bitLength()
                            <= own.length * Byte.SIZE - prefix;
        }
    }

    private static final List<Network> RESERVED = Stream.of(
                    "0.0.0.0/8", // unspecified
                    "10.0.0.0/8", // private
                    "100.64.0.0/10", // carrier-grade NAT
                    "127.0.0.0/8", // loopback
                    "169.254.0.0/16", // link-local
                    "172.16.0.0/12", // private
                    "192.0.0.0/24", // protocol assignments
                    "192.168.0.0/16", // private
                    "198.18.0.0/15", // benchmarking
                    "224.0.0.0/3", // multicast, reserved and broadcast
                    "2001::/32") // Teredo, which tunnels to any IPv4 address
            .map(Network::of)
            .toList();
    private static final Network GLOBAL_UNICAST = Network.of("2000::/3");
    private static final Network NAT64 = Network.of("64:ff9b::/96");
    private static final Network SIX_TO_FOUR = Network.of("2002::/16");

    private PublicAddresses() {}

    static boolean contains(InetAddress address) {
        return contains(address.getAddress());
    }

    /** The JDK converts IPv4-mapped addresses to IPv4. Any that it does not convert fall outside global unicast. */
    private static boolean contains(byte[] address) {
        if (NAT64.contains(address)) {
            return contains(Arrays.copyOfRange(address, 12, 16));
        }
        if (SIX_TO_FOUR.contains(address)) {
            return contains(Arrays.copyOfRange(address, 2, 6));
        }
        return (address.length == 4 || GLOBAL_UNICAST.contains(address))
                && RESERVED.stream().noneMatch(network -> network.contains(address));
    }
}
