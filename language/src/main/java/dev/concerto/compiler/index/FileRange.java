package dev.concerto.compiler.index;

import dev.concerto.compiler.syntax.Range;
import java.util.Comparator;

/** A range in a named file. */
public record FileRange(String file, Range range) {
    public static final Comparator<FileRange> IN_ORDER =
            Comparator.comparing(FileRange::file).thenComparingInt(site -> site.range.start());

    /** The end offset is included, since an editor's cursor lies between characters. */
    public boolean touches(String otherFile, int offset) {
        return range.start() <= offset && offset <= range.end() && file.equals(otherFile);
    }
}
