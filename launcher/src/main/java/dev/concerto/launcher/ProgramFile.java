package dev.concerto.launcher;

import dev.concerto.ir.IrReader;
import dev.concerto.text.BadInput;
import dev.concerto.text.TextFiles;
import java.nio.file.Path;
import org.graalvm.polyglot.Source;

/**
 * A program named on the command line.
 *
 * @param name the path as the user typed it, which is how messages show it
 */
record ProgramFile(String name, Path path, String text) {
    private static final String IR_MIME_TYPE = "application/x-concerto-ir";

    static ProgramFile read(Session session, String name) {
        Path path = session.resolve(name);
        String text = TextFiles.read(path, name, IrReader.MAX_FILE_MIB);
        if (name.endsWith(".conc")) {
            throw new BadInput(name + " is Concerto source, and this version takes only IR (.conc-ir)");
        }
        return new ProgramFile(name, path, text);
    }

    Source source() {
        return Source.newBuilder(Contexts.LANGUAGE, path.toFile())
                .content(text)
                .name(name)
                .mimeType(IR_MIME_TYPE)
                .buildLiteral();
    }
}
