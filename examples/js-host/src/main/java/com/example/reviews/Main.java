package com.example.reviews;

import java.io.IOException;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotAccess;
import org.graalvm.polyglot.Source;

/** Loads the Concerto program and runs the script, which does the rest. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws IOException {
        try (Context context = Context.newBuilder("js", "concerto")
                .allowPolyglotAccess(PolyglotAccess.ALL)
                .option("concerto.Offline", "true")
                .option("engine.WarnInterpreterOnly", "false")
                .build()) {
            context.eval(source("concerto", "reviews.conc"));
            context.eval(source("js", "host.js"));
        }
    }

    private static Source source(String language, String name) throws IOException {
        return Source.newBuilder(language, Main.class.getResource(name)).build();
    }
}
