package dev.concerto.runtime.mcp;

import dev.concerto.text.Suggestions;
import java.util.Collection;
import java.util.List;

/**
 * Matches a server's tool names, such as {@code get-sum} and {@code fs.read}, to a program's, which use underscores.
 */
final class ToolNameSpellings {
    private ToolNameSpellings() {}

    /** The server's name that {@code declared} matches, or {@code declared} itself if there is no unique match. */
    static String find(String declared, Collection<String> names) {
        if (names.contains(declared)) {
            return declared;
        }
        List<String> alike = names.stream()
                .filter(name -> asIdentifier(name).equals(declared))
                .toList();
        return alike.size() == 1 ? alike.getFirst() : declared;
    }

    static String hint(String declared, Collection<String> names) {
        String nearest = Suggestions.nearest(declared, names);
        return nearest == null ? "" : " (it has `" + nearest + "`)";
    }

    private static String asIdentifier(String name) {
        return name.replaceAll("\\W", "_");
    }
}
