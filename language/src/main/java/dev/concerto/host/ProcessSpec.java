package dev.concerto.host;

import java.util.List;
import java.util.Map;

/** A child process. {@code environment} is all that it gets; an empty {@code directory} is the run's own. */
public record ProcessSpec(List<String> command, Map<String, String> environment, String directory) {}
