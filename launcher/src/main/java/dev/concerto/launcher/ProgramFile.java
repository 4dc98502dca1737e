package dev.concerto.launcher;

import static java.util.Objects.requireNonNull;

import dev.concerto.compiler.Compilation;
import dev.concerto.compiler.Compiler;
import dev.concerto.compiler.DiskFolder;
import dev.concerto.compiler.manifest.Manifest;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.ir.IrReader;
import dev.concerto.ir.IrText;
import dev.concerto.text.BadInput;
import dev.concerto.text.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.graalvm.polyglot.Source;

/**
 * A program named on the command line.
 *
 * @param name the path as the user typed it, which is how messages show it
 */
record ProgramFile(String name, Path path, String text, boolean isIr) {
    private static final String SOURCE_MIME_TYPE = "application/x-concerto";
    private static final String IR_MIME_TYPE = "application/x-concerto-ir";

    /** The ending says what a file holds; where it does not, the text does. */
    static ProgramFile read(Session session, String name) {
        Path path = session.resolve(name);
        if (name.endsWith(".conc")) {
            return new ProgramFile(name, path, TextFiles.read(path, name, SourceFile.MAX_MIB), false);
        }
        String text = TextFiles.read(path, name, IrReader.MAX_FILE_MIB);
        boolean isIr = name.endsWith(".conc-ir") || name.endsWith(".json") || IrText.looksLikeIr(text);
        return new ProgramFile(name, path, text, isIr);
    }

    Source source() {
        return Source.newBuilder(Contexts.LANGUAGE, path.toFile())
                .content(text)
                .name(name)
                .mimeType(isIr ? IR_MIME_TYPE : SOURCE_MIME_TYPE)
                .buildLiteral();
    }

    /** The folder of the nearest manifest, or without one the program's own. */
    Path projectFolder() {
        Path own = requireNonNull(path.toAbsolutePath().normalize().getParent());
        return Stream.iterate(own, Objects::nonNull, Path::getParent)
                .filter(folder -> Files.isRegularFile(folder.resolve(Manifest.FILE_NAME)))
                .findFirst()
                .orElse(own);
    }

    DiskFolder folder() {
        return new DiskFolder(requireNonNull(path.getParent()));
    }

    /** Throws the compiler's errors, if it has any. */
    void refuseErrors() {
        Compilation compiled = isIr ? null : compile();
        if (compiled != null && compiled.module() == null) {
            throw new CompileErrors(compiled.diagnostics());
        }
    }

    Compilation compile() {
        return compile("", "");
    }

    Compilation compile(String compilerVersion, String compiledAt) {
        if (isIr) {
            throw new BadInput(name + " is IR, and this command takes source (.conc)");
        }
        return Compiler.compile(new SourceFile(name, text), folder(), compilerVersion, compiledAt);
    }
}
