package dev.concerto.nodes.debug;

import com.oracle.truffle.api.source.SourceSection;
import java.util.Map;

/**
 * The variables that one block of a function has in view.
 *
 * @param slots by the names that the source gives them, in the order of their declaration
 */
public record ScopeVariables(String name, SourceSection block, Map<String, Integer> slots) {}
