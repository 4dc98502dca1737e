package dev.concerto.tests.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.IntStream;

/** The valid programs under {@code resources/formats}, each beside its output. */
public final class Samples {
    private Samples() {}

    public static List<String> names() {
        return List.of("shapes.oir", "loops.ir.json", "nesting.mcode", "desk.ags", "melody.arp", "factorial.arp");
    }

    public static byte[] bytes(String name) throws IOException {
        return switch (name) {
            case "melody.arp" -> ArpMessage.melody();
            case "factorial.arp" -> ArpMessage.factorial();
            default -> {
                try (InputStream in = Samples.class.getResourceAsStream("/formats/" + name)) {
                    yield in.readAllBytes();
                }
            }
        };
    }

    public static String stemOf(String name) {
        return name.substring(0, name.indexOf('.'));
    }

    public static String output(String name) throws IOException {
        if (name.equals("melody.arp")) {
            return IntStream.iterate(60, pitch -> pitch + 7)
                    .limit(24)
                    .mapToObj(pitch -> "(%d, On, 90)\n(%d, Tie, 90)\n(%d, Tie, 90)\n(%d, Off, 90)\n"
                            .formatted(pitch, pitch, pitch + 2, pitch + 2))
                    .collect(joining());
        }
        return name.equals("factorial.arp") ? "120\n".repeat(96) : new String(bytes(stemOf(name) + ".out"), UTF_8);
    }
}
