package dev.concerto.launcher.lsp;

import dev.concerto.compiler.syntax.SourceFile;

/** A position in a file, as an offset between two characters. */
record Cursor(SourceFile file, int offset) {
    String before() {
        return file.text().substring(0, offset);
    }

    String after() {
        return file.text().substring(offset);
    }
}
