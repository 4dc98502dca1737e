package dev.concerto;

import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.source.Source;
import dev.concerto.compiler.Compilation;
import dev.concerto.compiler.Compiler;
import dev.concerto.compiler.DiagnosticText;
import dev.concerto.compiler.syntax.Diagnostic;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.ir.IrModule;
import dev.concerto.ir.IrReader;
import dev.concerto.ir.IrText;
import dev.concerto.nodes.SourceMap;
import dev.concerto.runtime.Console;
import dev.concerto.text.BadInput;
import dev.concerto.text.TextFiles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The IR that a source is or compiles to, not yet verified.
 *
 * @param irWarnings the IR reader's, as sentences
 * @param warnings the compiler's
 */
record LoadedModule(IrModule module, SourceMap sources, List<String> irWarnings, List<Diagnostic> warnings) {
    /** Throws {@link Refusal} for errors in source, and {@link BadInput} for malformed IR or an unreadable file. */
    static LoadedModule of(Source source, Env env) {
        String text = TextFiles.normalize(source.getCharacters().toString());
        boolean isIr = source.getMimeType() == null
                ? IrText.looksLikeIr(text)
                : source.getMimeType().equals(ConcertoLanguage.IR_MIME_TYPE);
        return isIr ? read(source, text, env) : compile(source, text, env);
    }

    private static LoadedModule read(Source source, String text, Env env) {
        List<String> warnings = new ArrayList<>();
        IrModule module = IrReader.read(text, source.getName(), warnings::add);
        return new LoadedModule(module, new SourceMap(module, source, env), warnings, List.of());
    }

    private static LoadedModule compile(Source source, String text, Env env) {
        if (text.length() > SourceFile.MAX_MIB << 20) {
            throw new BadInput(source.getName() + " is larger than the limit of " + SourceFile.MAX_MIB + " MiB");
        }
        ContextFolder folder = ContextFolder.of(source, env);
        Compilation compiled = Compiler.compile(new SourceFile(source.getName(), text), folder);
        Map<String, Source> files = new HashMap<>();
        // Positions count in the normalized text, which lacks a byte-order mark and carriage returns.
        boolean unchanged = text.contentEquals(source.getCharacters());
        files.put(
                source.getName(),
                unchanged ? source : Source.newBuilder(source).content(text).build());
        if (folder != null) {
            compiled.sources()
                    .forEach((path, file) -> files.computeIfAbsent(file.name(), _ -> sourceOf(file, folder, path)));
        }
        IrModule module = compiled.module();
        if (module == null) {
            throw refusal(compiled.diagnostics(), files, env.getOptions().get(ConcertoOptions.COLOR));
        }
        return new LoadedModule(module, new SourceMap(module, source, files), List.of(), compiled.diagnostics());
    }

    private static Source sourceOf(SourceFile file, ContextFolder folder, String path) {
        return Source.newBuilder(ConcertoLanguage.ID, folder.folder().resolve(path))
                .content(file.text())
                .name(file.name())
                .mimeType(ConcertoLanguage.MIME_TYPE)
                .build();
    }

    private static Refusal refusal(List<Diagnostic> diagnostics, Map<String, Source> files, boolean color) {
        Diagnostic first =
                diagnostics.stream().filter(Diagnostic::isError).findFirst().orElseThrow();
        Source file = files.computeIfAbsent(
                first.file().name(),
                manifest -> Source.newBuilder(ConcertoLanguage.ID, first.file().text(), manifest)
                        .build());
        Range range = first.range();
        return new Refusal(
                DiagnosticText.render(diagnostics, color),
                file.createSection(range.start(), range.end() - range.start()));
    }

    void warn(Console console, boolean quiet, boolean color) {
        irWarnings.forEach(console::warn);
        if (!quiet && !warnings.isEmpty()) {
            console.tell(DiagnosticText.render(warnings, color) + "\n");
        }
    }
}
