package dev.concerto.runtime.io;

import dev.concerto.host.Budget;
import dev.concerto.host.ModelMode;
import dev.concerto.host.ToolPermissions;
import java.util.Map;

/**
 * How a context runs programs. {@code entry} and {@code input} are empty when not given.
 *
 * @param timeoutMillis the limit for a whole run; 0 for none
 * @param persist the files of hashmaps by name, in place of those that they declare; empty for no file
 */
public record RunSettings(
        ModelMode modelMode,
        Audience audience,
        boolean quiet,
        boolean debug,
        boolean metrics,
        String entry,
        String input,
        boolean failOnErr,
        ToolPermissions tools,
        Budget budget,
        long timeoutMillis,
        Map<String, String> persist) {

    /** Who is at the other end of standard input and output. */
    public enum Audience {
        /** A file or a pipe: nobody answers. */
        NOBODY,
        TERMINAL,
        JSON
    }
}
