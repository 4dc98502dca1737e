package dev.concerto.launcher.lsp;

import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.SourceFile;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextEdit;

/** Converts between offsets and LSP positions. Both count UTF-16 code units. */
final class LspPositions {
    private LspPositions() {}

    /** A position past the end of a line or of the file is clamped. */
    static int offset(SourceFile file, Position position) {
        int line = Math.max(position.getLine(), 0);
        if (line >= file.lineOf(file.text().length())) {
            return file.text().length();
        }
        return file.startOf(line + 1)
                + Math.clamp(position.getCharacter(), 0, file.line(line + 1).length());
    }

    static org.eclipse.lsp4j.Range range(SourceFile file, Range range) {
        return new org.eclipse.lsp4j.Range(position(file, range.start()), position(file, range.end()));
    }

    private static Position position(SourceFile file, int offset) {
        int inside = Math.min(offset, file.text().length());
        return new Position(file.lineOf(inside) - 1, file.columnOf(inside) - 1);
    }

    /** An edit that omits unchanged leading and trailing lines, so that the cursor and bookmarks there stay put. */
    static TextEdit replacement(SourceFile file, String text) {
        String old = file.text();
        int shorter = Math.min(old.length(), text.length());
        int start = 0;
        for (int i = 0; i < shorter && old.charAt(i) == text.charAt(i); i++) {
            start = old.charAt(i) == '\n' ? i + 1 : start;
        }
        int kept = 0;
        for (int i = 1; i <= shorter - start && old.charAt(old.length() - i) == text.charAt(text.length() - i); i++) {
            kept = old.charAt(old.length() - i) == '\n' ? i : kept;
        }
        return new TextEdit(
                range(file, new Range(start, old.length() - kept)), text.substring(start, text.length() - kept));
    }
}
