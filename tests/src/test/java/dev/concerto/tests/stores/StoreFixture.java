package dev.concerto.tests.stores;

import dev.concerto.tests.fixtures.CommandFixture;
import dev.concerto.tests.fixtures.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Stream;

/** Runs programs whose hashmap {@code store} is kept in a file. */
abstract class StoreFixture extends CommandFixture {
    static final String FILE = "store.json";
    static final String HEADER = "{\"format\":\"concerto-hashmap\",\"version\":1}\n";
    static final String COUNTS = store("String, Int");
    static final String SHOW = "println(store.entries());";

    static String store(String types) {
        return "hashmap store: HashMap<%s> = HashMap::new().with_persistence(\"%s\");\n".formatted(types, FILE);
    }

    static String set(String key, String json) {
        return "[{\"set\":\"" + key + "\",\"to\":" + json + "}]\n";
    }

    Outcome runMain(String declarations, String body, String... options) {
        write("main.conc", declarations + "fn main() {\n" + body + "\n}\n");
        return concerto(
                Stream.concat(Stream.of("run", "main.conc"), Stream.of(options)).toArray(String[]::new));
    }

    String stored() throws IOException {
        return Files.readString(folder.resolve(FILE));
    }
}
