package dev.concerto.connectors.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.net.InetAddress;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing here opens a connection or asks a name server. */
class AddressGuardTest {
    private static AddressGuard resolvingTo(Set<String> allowed, String... literals) {
        return new AddressGuard(
                allowed, _ -> Stream.of(literals).map(InetAddress::ofLiteral).toArray(InetAddress[]::new));
    }

    private static void assertDenied(AddressGuard guard, String host, int port) {
        assertEquals(
                "ToolError::PermissionDenied",
                assertThrows(ToolFault.class, () -> guard.addressesOf(host, port))
                        .asReply("")
                        .type()
                        .qualifiedName());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.0.0.0",
                "0",
                "127.0.0.1",
                "127.255.0.9",
                "10.1.2.3",
                "172.16.0.1",
                "172.31.255.255",
                "192.168.1.1",
                "169.254.0.7",
                "100.64.0.1",
                "100.127.255.255",
                "224.0.0.1",
                "255.255.255.255",
                "2130706433",
                "0x7f000001",
                "0177.0.0.1",
                "127.1",
                "0xa.0.0.1",
                "99999999999",
                "[::]",
                "[::1]",
                "[fe80::1]",
                "[fc00::1]",
                "[fd12::1]",
                "[fec0::1]",
                "[ff02::1]",
                "[::ffff:127.0.0.1]",
                "[::ffff:a00:1]",
                "[::10.0.0.1]",
                "[64:ff9b::7f00:1]",
                "[64:ff9b:1::1]",
                "[2002:c0a8:101::1]",
                "[2001::1]"
            })
    void anAddressThatIsNotPublicIsRefusedInAnySpelling(String host) {
        assertDenied(resolvingTo(Set.of(), "203.0.113.1"), host, 80);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "203.0.113.1",
                "172.32.0.1",
                "100.128.0.1",
                "[2001:db8::1]",
                "[64:ff9b::cb00:7101]",
                "[::ffff:203.0.113.1]"
            })
    void otherAddressesPass(String host) throws ToolFault {
        assertEquals(List.of(InetAddress.ofLiteral(host)), resolvingTo(Set.of()).addressesOf(host, 80));
    }

    @Test
    void onePrivateAddressRefusesAName() {
        assertDenied(resolvingTo(Set.of(), "203.0.113.1", "10.0.0.1"), "mixed.test", 80);
    }

    @Test
    void anAllowanceNamesTheHostAndPerhapsThePort() throws ToolFault {
        AddressGuard guard = resolvingTo(Set.of("Wiki.test", "db.test:81", "::1"), "10.0.0.1");
        assertEquals(1, guard.addressesOf("wiki.test", 8080).size());
        assertEquals(1, guard.addressesOf("db.test", 81).size());
        assertEquals(1, guard.addressesOf("[::1]", 80).size());
        assertDenied(guard, "db.test", 82);
        assertDenied(guard, "sub.wiki.test", 80);
    }
}
