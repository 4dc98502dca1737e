package dev.concerto.runtime;

import dev.concerto.host.ModelMode;
import dev.concerto.host.ToolPermissions;

/** How a context runs programs. {@code entry} and {@code input} are empty when not given. */
public record RunOptions(
        ModelMode modelMode,
        boolean quiet,
        boolean debug,
        String entry,
        String input,
        boolean failOnErr,
        ToolPermissions tools) {}
