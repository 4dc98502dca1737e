package dev.concerto.loading;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.source.Source;
import dev.concerto.ConcertoLanguage;
import dev.concerto.compiler.Compilation;
import dev.concerto.compiler.Compiler;
import dev.concerto.compiler.DiagnosticText;
import dev.concerto.compiler.check.context.EvaluationScope;
import dev.concerto.compiler.check.program.GlobalOrigin;
import dev.concerto.compiler.syntax.Diagnostic;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.importers.ImportFormat;
import dev.concerto.ir.IrModule;
import dev.concerto.ir.IrReader;
import dev.concerto.ir.IrText;
import dev.concerto.nodes.SourceMap;
import dev.concerto.runtime.ConcertoContext;
import dev.concerto.runtime.io.Console;
import dev.concerto.text.BadInput;
import dev.concerto.text.Json;
import dev.concerto.text.TextFiles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A source's IR, read or compiled but not yet verified.
 *
 * @param irWarnings the warnings of the IR reader
 * @param compiled null unless the source is Concerto
 * @param earlier the programs whose declarations the compiler saw, oldest first
 */
record LoadedModule(
        Source source,
        IrModule module,
        SourceMap sources,
        List<String> irWarnings,
        @Nullable Compilation compiled,
        List<LoadedProgram> earlier,
        boolean isAtPause) {

    /** Throws {@link LoadFailure} for errors in source, and {@link BadInput} for malformed IR or an unreadable file. */
    static LoadedModule of(Source source, ConcertoContext context, List<LoadedProgram> earlier) {
        ImportFormat format = ImportFormat.ofMimeType(source.getMimeType());
        if (format != null) {
            return imported(format, source, context.env());
        }
        String text = TextFiles.normalize(source.getCharacters().toString());
        boolean isIr = source.getMimeType() == null
                ? IrText.looksLikeIr(text)
                : source.getMimeType().equals(ConcertoLanguage.IR_MIME_TYPE);
        return isIr ? read(source, text, context) : compile(source, text, context.env(), earlier, null);
    }

    static LoadedModule atPause(Source source, LoadedProgram paused, EvaluationScope.Pause pause) {
        List<LoadedProgram> earlier = Stream.concat(paused.loaded().earlier().stream(), Stream.of(paused))
                .toList();
        return compile(
                source,
                TextFiles.normalize(source.getCharacters().toString()),
                paused.context(null).env(),
                earlier,
                pause);
    }

    private static LoadedModule imported(ImportFormat format, Source source, Env env) {
        String text = source.hasBytes()
                ? ""
                : TextFiles.normalize(source.getCharacters().toString());
        byte[] bytes = source.hasBytes() ? source.getBytes().toByteArray() : new byte[0];
        IrModule module =
                new ImportedFile(format, source.getName(), text, bytes).lower(ContextFolder.of(source, env), "", "");
        Source shown = source.hasBytes() ? source : normalized(source, text);
        return new LoadedModule(
                source,
                module,
                new SourceMap(module, source, Map.of(source.getName(), shown)),
                List.of(),
                null,
                List.of(),
                false);
    }

    /** Positions count in the normalized text, which lacks a byte-order mark and carriage returns. */
    private static Source normalized(Source source, String text) {
        return text.contentEquals(source.getCharacters())
                ? source
                : Source.newBuilder(source).content(text).build();
    }

    /**
     * Only these files may be shown as the source of IR, so that IR cannot make an error message quote an arbitrary
     * file.
     */
    private static boolean isSourceText(String name) {
        ImportFormat format = ImportFormat.ofFile(name);
        return format == null ? name.endsWith(".conc") : !format.isBinary();
    }

    private static LoadedModule read(Source source, String text, ConcertoContext context) {
        List<String> warnings = new ArrayList<>();
        IrModule module = IrReader.read(text, source.getName(), warnings::add);
        return new LoadedModule(
                source,
                module,
                new SourceMap(
                        module,
                        source,
                        givenFiles(context.env()),
                        LoadedModule::isSourceText,
                        context.env(),
                        context.isDebugged()),
                warnings,
                null,
                List.of(),
                false);
    }

    private static Map<String, Source> givenFiles(Env env) {
        Map<String, Source> files = new HashMap<>();
        Json.parse(ConcertoLanguage.loadOptions(env).sources())
                .forEachEntry((name, text) -> files.put(
                        name, sourceOf(new SourceFile(name, text.stringValue("")), env.getPublicTruffleFile(name))));
        return files;
    }

    private static LoadedModule compile(
            Source source, String text, Env env, List<LoadedProgram> earlier, EvaluationScope.@Nullable Pause pause) {
        if (text.length() > SourceFile.MAX_MIB << 20) {
            throw new BadInput(source.getName() + " is larger than the limit of " + SourceFile.MAX_MIB + " MiB");
        }
        ContextFolder folder = ContextFolder.of(source, env);
        var surroundings = new EvaluationScope(
                earlier.stream().map(LoadedProgram::declarations).toList(), pause);
        Compilation compiled = Compiler.compile(new SourceFile(source.getName(), text), folder, surroundings);
        Map<String, Source> files = filesOf(earlier);
        files.put(source.getName(), normalized(source, text));
        if (folder != null) {
            compiled.sources()
                    .forEach((path, file) -> files.computeIfAbsent(
                            file.name(), _ -> sourceOf(file, folder.folder().resolve(path))));
        }
        IrModule module = compiled.module();
        if (module == null) {
            throw refusal(
                    compiled.diagnostics(),
                    files,
                    pause == null && ConcertoLanguage.loadOptions(env).color());
        }
        return new LoadedModule(
                source, module, new SourceMap(module, source, files), List.of(), compiled, earlier, pause != null);
    }

    private static Map<String, Source> filesOf(List<LoadedProgram> earlier) {
        Map<String, Source> files = new HashMap<>();
        for (int i = 0; i < earlier.size(); i++) {
            int index = i;
            earlier.get(i).sources().files().forEach((name, file) -> {
                if (!name.startsWith("$")) {
                    files.put(GlobalOrigin.fileName(index, name), file);
                }
            });
        }
        return files;
    }

    private static Source sourceOf(SourceFile file, TruffleFile place) {
        return Source.newBuilder(ConcertoLanguage.ID, place)
                .content(file.text())
                .name(file.name())
                .mimeType(ConcertoLanguage.MIME_TYPE)
                .build();
    }

    private static LoadFailure refusal(List<Diagnostic> diagnostics, Map<String, Source> files, boolean color) {
        Diagnostic first =
                diagnostics.stream().filter(Diagnostic::isError).findFirst().orElseThrow();
        Source known = files.get(first.file().name());
        // The error may lie in the manifest, or in an earlier text of the same name.
        Source file = known != null && first.file().text().contentEquals(known.getCharacters())
                ? known
                : Source.newBuilder(
                                ConcertoLanguage.ID,
                                first.file().text(),
                                first.file().name())
                        .build();
        Range range = first.range();
        return new LoadFailure(
                DiagnosticText.render(diagnostics, color),
                file.createSection(range.start(), range.end() - range.start()));
    }

    void warn(Console console, boolean quiet, boolean color) {
        irWarnings.forEach(console::warn);
        if (!quiet && compiled != null && !compiled.diagnostics().isEmpty()) {
            console.tell(DiagnosticText.render(compiled.diagnostics(), color) + "\n");
        }
    }
}
