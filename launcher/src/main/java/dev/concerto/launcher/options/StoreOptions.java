package dev.concerto.launcher.options;

import dev.concerto.launcher.session.WrongUsage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** Where a run keeps its hashmaps. */
public final class StoreOptions {
    @Option(
            names = "--persist",
            paramLabel = "HASHMAP=FILE",
            description = "Keep a hashmap in this file, or with an empty FILE in memory only.")
    List<String> files = new ArrayList<>();

    public void addTo(Map<String, String> options) {
        for (String given : files) {
            int split = given.indexOf('=');
            if (split <= 0) {
                throw new WrongUsage("--persist takes HASHMAP=FILE, not `" + given + "`");
            }
            options.put("concerto.Persist." + given.substring(0, split), given.substring(split + 1));
        }
    }
}
