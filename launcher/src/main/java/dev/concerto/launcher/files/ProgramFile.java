package dev.concerto.launcher.files;

import static java.util.Objects.requireNonNull;

import dev.concerto.compiler.Compilation;
import dev.concerto.compiler.Compiler;
import dev.concerto.compiler.DiskFolder;
import dev.concerto.compiler.check.context.EarlierEvaluation;
import dev.concerto.compiler.manifest.Manifest;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.importers.ImportFormat;
import dev.concerto.ir.IrReader;
import dev.concerto.ir.IrText;
import dev.concerto.launcher.report.CompileErrors;
import dev.concerto.launcher.session.CommandSession;
import dev.concerto.loading.ImportedFile;
import dev.concerto.text.BadInput;
import dev.concerto.text.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.io.ByteSequence;
import org.jspecify.annotations.Nullable;

/**
 * A program named on the command line.
 *
 * @param name the path as the user typed it, which is how messages show it
 * @param imported null for Concerto's own source and IR
 */
public record ProgramFile(
        String name,
        Path path,
        String text,
        boolean isIr,
        @Nullable ImportedFile imported) {
    private static final String LANGUAGE = "concerto";
    private static final String SOURCE_MIME_TYPE = "application/x-concerto";
    private static final String IR_MIME_TYPE = "application/x-concerto-ir";

    public ProgramFile(String name, Path path, String text, boolean isIr) {
        this(name, path, text, isIr, null);
    }

    /** The format is decided by the file's extension or, for an unknown extension, by its content. */
    public static ProgramFile read(CommandSession session, String name) {
        Path path = session.resolve(name);
        ImportFormat format = ImportFormat.ofFile(name);
        if (format != null) {
            String text = format.isBinary() ? "" : TextFiles.read(path, name, ImportFormat.MAX_MIB);
            byte[] bytes = format.isBinary() ? TextFiles.bytes(path, name, ImportFormat.MAX_MIB) : new byte[0];
            return new ProgramFile(name, path, text, false, new ImportedFile(format, name, text, bytes));
        }
        if (name.endsWith(".conc")) {
            return new ProgramFile(name, path, TextFiles.read(path, name, SourceFile.MAX_MIB), false);
        }
        String text = TextFiles.read(path, name, IrReader.MAX_FILE_MIB);
        boolean isIr = name.endsWith(".conc-ir") || name.endsWith(".json") || IrText.looksLikeIr(text);
        return new ProgramFile(name, path, text, isIr);
    }

    public Source source() {
        Source.Builder builder = Source.newBuilder(LANGUAGE, path.toFile()).name(name);
        if (imported == null) {
            return builder.content(text)
                    .mimeType(isIr ? IR_MIME_TYPE : SOURCE_MIME_TYPE)
                    .buildLiteral();
        }
        builder.mimeType(imported.format().mimeType());
        return (imported.format().isBinary()
                        ? builder.content(ByteSequence.create(imported.bytes()))
                        : builder.content(text))
                .buildLiteral();
    }

    /** Where {@code compile} writes without {@code -o}. */
    public String irName() {
        return (imported == null
                        ? name.replaceFirst("\\.conc$", "")
                        : imported.format().stemOf(name)) + ".conc-ir";
    }

    /** The folder of the nearest manifest, or the program's folder if there is none. */
    public Path projectFolder() {
        Path own = requireNonNull(path.toAbsolutePath().normalize().getParent());
        return Stream.iterate(own, Objects::nonNull, Path::getParent)
                .filter(folder -> Files.isRegularFile(folder.resolve(Manifest.FILE_NAME)))
                .findFirst()
                .orElse(own);
    }

    public DiskFolder folder() {
        return new DiskFolder(requireNonNull(path.getParent()));
    }

    /** Throws the compiler's errors, if it has any. */
    public void refuseErrors() {
        Compilation compiled = isIr ? null : compile();
        if (compiled != null && compiled.module() == null) {
            throw new CompileErrors(compiled.diagnostics());
        }
    }

    public Compilation compile() {
        return compile("", "");
    }

    public Compilation compile(String compilerVersion, String compiledAt) {
        if (isIr) {
            throw new BadInput(name + " is IR, and this command takes source (.conc)");
        }
        if (imported != null) {
            Map<String, SourceFile> sources = Map.of(String.valueOf(path.getFileName()), new SourceFile(name, text));
            return new Compilation(
                    List.of(),
                    imported.lower(folder(), compilerVersion, compiledAt),
                    sources,
                    new EarlierEvaluation.Untyped(Set.of()),
                    Map.of());
        }
        return Compiler.compile(new SourceFile(name, text), folder(), compilerVersion, compiledAt);
    }
}
