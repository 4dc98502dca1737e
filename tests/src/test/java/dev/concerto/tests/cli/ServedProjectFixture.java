package dev.concerto.tests.cli;

import dev.concerto.text.Json;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A project whose connection `local` is a scripted server. Each of its replies takes 30 + 10 tokens, or $0.05. */
abstract class ServedProjectFixture extends CommandFixture {
    static final String KEY = "test-key-0123456789";
    static final String GUIDE = "model Guide { provider: local }\n";

    ChatServer server;

    @BeforeEach
    void startServer() throws IOException {
        server = new ChatServer();
        environment.put("GUIDE_KEY", KEY);
        write("Concerto.toml", """
                [project]
                name = "guide"
                version = "0.1.0"
                entry = "main.conc"

                [connections.local]
                provider = "openai"
                base_url = "%s"
                api_key_env = "GUIDE_KEY"
                default_model = "small"
                prices = { small = { input = 1000.0, output = 2000.0 } }
                """.formatted(server.url()));
    }

    @AfterEach
    void stopServer() {
        server.close();
    }

    void willAnswer(String... texts) {
        Stream.of(texts).forEach(text -> server.willSay("{content:" + Json.quote(text) + "}"));
    }

    Outcome runSource(String source, String... options) {
        write("main.conc", source);
        return concerto(Stream.concat(Stream.of("run"), Stream.of(options)).toArray(String[]::new));
    }
}
