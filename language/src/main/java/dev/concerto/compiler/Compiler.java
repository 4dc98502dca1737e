package dev.concerto.compiler;

import dev.concerto.compiler.check.Checker;
import dev.concerto.compiler.check.context.EarlierEvaluation;
import dev.concerto.compiler.check.context.EvaluationScope;
import dev.concerto.compiler.check.program.CheckedProgram;
import dev.concerto.compiler.check.program.GlobalOrigin;
import dev.concerto.compiler.index.NameIndex;
import dev.concerto.compiler.lower.ModuleLowering;
import dev.concerto.compiler.manifest.Manifest;
import dev.concerto.compiler.manifest.ManifestSettings;
import dev.concerto.compiler.syntax.Diagnostic;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.compiler.syntax.SyntaxTree;
import dev.concerto.compiler.syntax.parser.Parser;
import dev.concerto.ir.IrFunction;
import dev.concerto.ir.IrModule;
import dev.concerto.ir.IrVersion;
import dev.concerto.text.BadInput;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Compiles a source file, with its modules and its manifest, to IR. */
public final class Compiler {
    /** Every phase recurses over the syntax tree, so the stack is large. Only the part in use takes memory. */
    public static final long STACK_BYTES = 256L << 20;

    private static final Comparator<Diagnostic> BY_PLACE = Comparator.comparing(
                    (Diagnostic diagnostic) -> diagnostic.file().name())
            .thenComparingInt(diagnostic -> diagnostic.range().start());

    private final SourceFile root;
    private final @Nullable SourceFolder folder;
    private final EvaluationScope evaluationScope;
    private final Map<String, SourceFile> sources = new LinkedHashMap<>();
    private final Map<String, SyntaxTree> trees = new HashMap<>();

    /** Syntax errors and the manifest's diagnostics. After such an error, the checker's diagnostics would be noise. */
    private final List<Diagnostic> textFaults = new ArrayList<>();

    private boolean keepsHoles;

    private Compiler(SourceFile root, @Nullable SourceFolder folder, EvaluationScope evaluationScope) {
        this.evaluationScope = evaluationScope;
        this.root = root;
        this.folder = folder;
    }

    /** Without a folder there are no file modules and no manifest. Throws {@link BadInput} for an unreadable file. */
    public static Compilation compile(SourceFile root, @Nullable SourceFolder folder) {
        return compile(root, folder, EvaluationScope.NONE);
    }

    /** Compiles source that may use the declarations of earlier evaluations. The module includes their code. */
    public static Compilation compile(SourceFile root, @Nullable SourceFolder folder, EvaluationScope evaluationScope) {
        return new Compiler(root, folder, evaluationScope).compile("", "");
    }

    /** Compiles for an IR file, whose header records the compiler's version and the time. */
    public static Compilation compile(
            SourceFile root, @Nullable SourceFolder folder, String compilerVersion, String compiledAt) {
        return new Compiler(root, folder, EvaluationScope.NONE).compile(compilerVersion, compiledAt);
    }

    /** Checks a program for an editor, even if it has syntax errors. No IR is generated. */
    public static Analysis analyze(SourceFile root, @Nullable SourceFolder folder) {
        Compiler compiler = new Compiler(root, folder, EvaluationScope.NONE);
        return compiler.onDeepStack(compiler::analyze);
    }

    private Compilation compile(String compilerVersion, String compiledAt) {
        var header = new IrModule.Header(
                IrVersion.CURRENT,
                FileNames.stem(root.name()),
                root.name(),
                IrFunction.MAIN,
                compilerVersion,
                compiledAt);
        return onDeepStack(() -> run(header));
    }

    private <T> T onDeepStack(Supplier<T> work) {
        try {
            return CompletableFuture.supplyAsync(work, Compiler::startOnDeepStack)
                    .join();
        } catch (CompletionException e) {
            switch (e.getCause()) {
                case StackOverflowError _ ->
                    throw new BadInput(root.name() + ": the program nests too deeply to compile");
                case RuntimeException cause -> throw cause;
                case Error cause -> throw cause;
                case null, default -> throw e;
            }
        }
    }

    private static void startOnDeepStack(Runnable work) {
        Thread.ofPlatform()
                .name("concerto-compiler")
                .daemon()
                .stackSize(STACK_BYTES)
                .start(work);
    }

    private ManifestSettings readSettings() {
        SourceFile file = folder == null ? null : findManifest(folder, FileNames.folderOf(root.name()));
        Manifest manifest = file == null ? null : Manifest.read(file, textFaults);
        return manifest != null
                ? manifest.settings()
                : folder == null ? ManifestSettings.wellKnown() : ManifestSettings.NONE;
    }

    private SyntaxTree parseRoot() {
        return parse(root.name().substring(FileNames.folderOf(root.name()).length()), root);
    }

    private Analysis analyze() {
        keepsHoles = true;
        ManifestSettings settings = readSettings();
        List<Diagnostic> diagnostics = new ArrayList<>();
        NameIndex index = Checker.index(parseRoot(), this::module, settings, diagnostics);
        if (hasError(textFaults)) {
            diagnostics.clear();
        }
        diagnostics.addAll(textFaults);
        Map<String, SyntaxTree> byName = new HashMap<>();
        trees.values().forEach(tree -> byName.put(tree.file().name(), tree));
        return new Analysis(sorted(diagnostics), byName, index);
    }

    private Compilation run(IrModule.Header header) {
        ManifestSettings settings = readSettings();
        SyntaxTree tree = parseRoot();
        List<Diagnostic> diagnostics = new ArrayList<>();
        IrModule module = null;
        Map<String, GlobalOrigin> origins = Map.of();
        if (!hasError(textFaults)) {
            CheckedProgram program = Checker.check(tree, this::module, settings, evaluationScope, diagnostics);
            origins = program.origins;
            if (hasError(textFaults)) {
                diagnostics.clear();
            } else if (!hasError(diagnostics)) {
                module = ModuleLowering.lower(program, header);
            }
        }
        diagnostics.addAll(textFaults);
        return new Compilation(
                sorted(diagnostics),
                module,
                Collections.unmodifiableMap(sources),
                new EarlierEvaluation.Parsed(tree, trees, settings),
                origins);
    }

    /** The nearest manifest in or above the folder, or null. {@code folderName} is the folder's name in messages. */
    public static @Nullable SourceFile findManifest(SourceFolder folder, String folderName) {
        SourceFile found = folder.read(Manifest.FILE_NAME, folderName + Manifest.FILE_NAME);
        SourceFolder parent = folder.parent();
        return found != null || parent == null ? found : findManifest(parent, FileNames.above(folderName));
    }

    private @Nullable SyntaxTree module(String path) {
        SyntaxTree known = trees.get(path);
        if (known != null || folder == null) {
            return known;
        }
        SourceFile file = folder.read(path, FileNames.folderOf(root.name()) + path);
        return file == null ? null : parse(path, file);
    }

    private SyntaxTree parse(String path, SourceFile file) {
        List<Diagnostic> faults = new ArrayList<>();
        SyntaxTree parsed = Parser.parse(file, faults);
        // Checking continues so that the other files are reached, but only an editor needs the partial tree.
        SyntaxTree tree = hasError(faults) && !keepsHoles
                ? Parser.parse(new SourceFile(file.name(), ""), new ArrayList<>())
                : parsed;
        textFaults.addAll(faults);
        sources.put(path, file);
        trees.put(path, tree);
        return tree;
    }

    private static boolean hasError(List<Diagnostic> diagnostics) {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    private static List<Diagnostic> sorted(List<Diagnostic> diagnostics) {
        return diagnostics.stream().distinct().sorted(BY_PLACE).toList();
    }
}
