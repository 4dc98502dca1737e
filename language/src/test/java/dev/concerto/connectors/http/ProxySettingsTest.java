package dev.concerto.connectors.http;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.net.URI;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Only the choice is tested here, so no name is looked up and nothing is connected to. */
class ProxySettingsTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            http://a.invalid,          http://plain.invalid:1
            https://a.invalid,         http://secure.invalid:2
            http://notskip.invalid,    http://plain.invalid:1
            http://port.invalid,       http://plain.invalid:1
            http://198.51.100.1,       http://plain.invalid:1
            http://port.invalid:81,
            http://skip.invalid,
            http://deep.skip.invalid,
            http://192.0.2.7,
            http://localhost:1,
            http://127.0.0.2,
            http://[::1]:1,
            """)
    void choosesByTheEnvironment(URI url, URI proxy) throws Exception {
        var proxies = new ProxySettings(Map.of(
                "HTTP_PROXY",
                "plain.invalid:1",
                "https_proxy",
                "http://secure.invalid:2",
                "NO_PROXY",
                ".skip.invalid, port.invalid:81,192.0.2.0/24"));
        assertEquals(proxy, proxies.proxyFor(url));
    }
}
