package dev.concerto.runtime.tools;

import dev.concerto.host.ToolPermissions;
import dev.concerto.runtime.tasks.Scheduler;

/** What a call of a standard tool needs of the context that it runs in. */
public record ToolEnvironment(Scheduler scheduler, ToolPermissions permissions, ToolOverrides overrides) {}
