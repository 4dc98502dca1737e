package dev.concerto.nodes.debug;

import com.oracle.truffle.api.source.SourceSection;
import java.util.Map;

/**
 * The variables that are visible in one block of a function.
 *
 * @param slots the frame slots by source name, in order of declaration
 */
public record ScopeVariables(String name, SourceSection block, Map<String, Integer> slots) {}
