package dev.concerto.runtime.mcp;

import dev.concerto.text.Suggestions;
import java.util.Collection;
import java.util.List;

/** Servers have names such as {@code get-sum} and {@code fs.read}, which a program writes with underscores. */
final class ToolNameSpellings {
    private ToolNameSpellings() {}

    /** The one name of the server's that {@code declared} stands for, or else {@code declared} itself. */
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
