package dev.concerto.text;

import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Suggests the intended name for a misspelt one. */
public final class Suggestions {
    private static final int MAX_LENGTH = 80;

    private Suggestions() {}

    /** "; did you mean `x`?", or nothing when no candidate is near. */
    public static String hint(String name, Collection<String> candidates) {
        String nearest = nearest(name, candidates);
        return nearest == null ? "" : "; did you mean `" + nearest + "`?";
    }

    public static @Nullable String nearest(String name, Collection<String> candidates) {
        if (name.length() > MAX_LENGTH) {
            return null;
        }
        String wanted = name.toLowerCase(Locale.ROOT);
        int lastSegment = name.length() - name.lastIndexOf(':') - 1;
        int least = lastSegment < 3 ? 0 : Math.min(3, (lastSegment + 1) / 3);
        String best = null;
        for (String candidate : candidates) {
            if (candidate.equals(name)
                    || candidate.startsWith("$")
                    || Math.abs(candidate.length() - name.length()) > least) {
                continue;
            }
            int distance = distance(wanted, candidate.toLowerCase(Locale.ROOT));
            if (distance < least || (distance == least && (best == null || candidate.compareTo(best) < 0))) {
                least = distance;
                best = candidate;
            }
        }
        return best;
    }

    /** The edit distance, counting a transposition of adjacent characters as one edit. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
