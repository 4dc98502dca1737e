package dev.concerto.runtime.io;

import dev.concerto.host.MockingHost;
import dev.concerto.runtime.tasks.Scheduler;

/** The parts of a context that models, agents, MCP servers and pipelines use. They never see the context itself. */
public record RunServices(
        RunSettings options,
        Scheduler scheduler,
        Console console,
        MockingHost mocks,
        ConnectionOverrides connections) {}
