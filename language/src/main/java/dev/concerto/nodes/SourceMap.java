package dev.concerto.nodes;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import dev.concerto.ir.Instruction;
import dev.concerto.ir.IrFunction;
import dev.concerto.ir.IrListing;
import dev.concerto.ir.IrModule;
import dev.concerto.ir.SourceSpan;
import dev.concerto.text.BadInput;
import dev.concerto.text.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Maps instructions to source positions: in the source text if it is found, else by file name, else in a listing of the
 * IR.
 */
public final class SourceMap {
    private static final int MAX_SOURCE_MIB = 16;

    private final IrModule module;
    private final Source origin;
    private final Map<String, Source> files;
    private final boolean listsMissingSource;
    private @Nullable IrListing listing;
    private @Nullable Source listed;

    /** {@code files} has a source for each file name that the module mentions. */
    public SourceMap(IrModule module, Source origin, Map<String, Source> files) {
        this(module, origin, files, false);
    }

    private SourceMap(IrModule module, Source origin, Map<String, Source> files, boolean listsMissingSource) {
        this.listsMissingSource = listsMissingSource;
        this.module = module;
        this.origin = origin;
        this.files = files;
    }

    /**
     * For an IR file, whose sources are looked for beside it. For a missing source, errors show its name and a debugger
     * shows the listing.
     */
    public SourceMap(
            IrModule module,
            Source ir,
            Map<String, Source> known,
            Predicate<String> isSource,
            Env env,
            boolean forDebugger) {
        this(module, ir, new HashMap<>(known), forDebugger);
        module.bodies()
                .forEach(body -> files.computeIfAbsent(fileOf(body), name -> find(name, isSource.test(name), env)));
    }

    public Map<String, Source> files() {
        return files;
    }

    private String fileOf(IrFunction body) {
        return body.sourceFile().isEmpty() ? module.header().sourceFile() : body.sourceFile();
    }

    private Source find(String name, boolean isSource, Env env) {
        if (origin.getPath() != null && isSource) {
            for (String candidate : List.of(name, name.substring(name.lastIndexOf('/') + 1))) {
                Source found = read(candidate, name, env);
                if (found != null) {
                    return found;
                }
            }
        }
        return Source.newBuilder(origin.getLanguage(), "", name.isEmpty() ? origin.getName() : name)
                .content(Source.CONTENT_NONE)
                .build();
    }

    private @Nullable Source read(String sibling, String name, Env env) {
        try {
            TruffleFile file = env.getPublicTruffleFile(origin.getPath()).resolveSibling(sibling);
            if (!file.isRegularFile()) {
                return null;
            }
            try (InputStream in = file.newInputStream()) {
                return Source.newBuilder(origin.getLanguage(), file)
                        .content(TextFiles.read(in, name, MAX_SOURCE_MIB))
                        .name(name)
                        .build();
            }
        } catch (IOException | SecurityException | IllegalArgumentException | BadInput unreadable) {
            return null;
        }
    }

    /** False if the body's positions point into the IR listing instead of its source. */
    public boolean showsSource(IrFunction body) {
        return (!listsMissingSource || requireNonNull(files.get(fileOf(body))).hasCharacters())
                && body.instructions().stream().anyMatch(instruction -> instruction.span() != null);
    }

    public SourceSection section(IrFunction body, SourceSpan span) {
        return showsSource(body) ? section(requireNonNull(files.get(fileOf(body))), span) : sectionOf(body);
    }

    /** An instruction without a span takes that of the nearest one before it. */
    public SourceSection sectionAt(IrFunction body, int pc) {
        List<Instruction> code = body.instructions();
        for (int i = showsSource(body) ? Math.min(pc, code.size() - 1) : -1; i >= 0; i--) {
            SourceSpan span = code.get(i).span();
            if (span != null && span.line() > 0) {
                return section(requireNonNull(files.get(fileOf(body))), span);
            }
        }
        return inListing(body, Math.min(pc, code.size() - 1), Math.min(pc, code.size() - 1));
    }

    /** From the first line that the body mentions to the last. */
    public SourceSection sectionOf(IrFunction body) {
        List<SourceSpan> spans = body.instructions().stream()
                .map(Instruction::span)
                .filter(span -> span != null && span.line() > 0)
                .toList();
        if (spans.isEmpty() || !showsSource(body)) {
            return inListing(body, -1, body.instructions().size() - 1);
        }
        SourceSpan first =
                Collections.min(spans, Comparator.comparingInt(SourceSpan::line).thenComparingInt(SourceSpan::column));
        SourceSpan last = Collections.max(
                spans, Comparator.comparingInt(SourceSpan::endLine).thenComparingInt(SourceSpan::endColumn));
        return section(
                requireNonNull(files.get(fileOf(body))),
                new SourceSpan(first.line(), first.column(), last.endLine(), last.endColumn()));
    }

    private static SourceSection section(Source source, SourceSpan span) {
        int column = Math.max(1, span.column());
        if (!source.hasCharacters()) {
            return source.createSection(span.line(), column, span.line(), column);
        }
        if (span.line() > source.getLineCount()) {
            // The file has changed since it was compiled.
            return section(
                    Source.newBuilder(source.getLanguage(), "", source.getName())
                            .content(Source.CONTENT_NONE)
                            .build(),
                    span);
        }
        int start = offset(source, span.line(), column);
        int end = offset(
                source, Math.clamp(span.endLine(), span.line(), source.getLineCount()), Math.max(1, span.endColumn()));
        return source.createSection(start, Math.min(Math.max(start, end) + 1, source.getLength()) - start);
    }

    private static int offset(Source source, int line, int column) {
        return source.getLineStartOffset(line) + Math.min(column - 1, source.getLineLength(line));
    }

    private synchronized SourceSection inListing(IrFunction body, int first, int last) {
        if (listing == null || listed == null) {
            listing = new IrListing(module);
            listed = Source.newBuilder(origin.getLanguage(), listing.text(), origin.getName() + " (listing)")
                    .build();
        }
        int lastLine = listing.lineOf(body, last);
        return listed.createSection(listing.lineOf(body, first), 1, lastLine, listed.getLineLength(lastLine));
    }
}
