package dev.concerto.compiler.index;

import dev.concerto.compiler.syntax.Range;
import java.util.Comparator;

/** A stretch of the file that has this name. */
public record FileRange(String file, Range range) {
    public static final Comparator<FileRange> IN_ORDER =
            Comparator.comparing(FileRange::file).thenComparingInt(site -> site.range.start());

    /** Its end counts too, as an editor's cursor lies between characters. */
    public boolean touches(String otherFile, int offset) {
        return range.start() <= offset && offset <= range.end() && file.equals(otherFile);
    }
}
