package dev.concerto.launcher.lsp;

import static java.util.Objects.requireNonNull;

import dev.concerto.compiler.format.Formatter;
import dev.concerto.compiler.syntax.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** Dispatches each {@code textDocument} message to its provider, on the workspace thread. */
final class DocumentRequestHandler implements TextDocumentService {
    private final WorkspaceThread thread;
    private final DocumentStore documents = new DocumentStore();
    private final WorkspacePrograms programs = new WorkspacePrograms(documents);
    private final NavigationProvider navigation = new NavigationProvider(programs);
    private final RenameProvider renames = new RenameProvider(programs);
    private @Nullable DiagnosticPublisher publisher;
    private boolean publishesSoon;

    DocumentRequestHandler(WorkspaceThread thread) {
        this.thread = thread;
    }

    static ServerCapabilities capabilities() {
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);
        ServerCapabilities offered = new ServerCapabilities();
        offered.setTextDocumentSync(sync);
        offered.setHoverProvider(true);
        offered.setDefinitionProvider(true);
        offered.setReferencesProvider(true);
        offered.setDocumentHighlightProvider(true);
        offered.setRenameProvider(new RenameOptions(true));
        offered.setCompletionProvider(new CompletionOptions(false, List.of(".", ":", "@")));
        offered.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ",")));
        offered.setDocumentSymbolProvider(true);
        offered.setDocumentFormattingProvider(true);
        return offered;
    }

    void connect(LanguageClient editor) {
        thread.run(() -> publisher = new DiagnosticPublisher(editor, programs));
    }

    void finish() {
        thread.finish();
    }

    /** Queues the diagnostics behind any pending edits, so a burst of edits is checked once. */
    private void change(Runnable change) {
        thread.run(() -> {
            change.run();
            if (!publishesSoon) {
                publishesSoon = true;
                thread.run(() -> {
                    publishesSoon = false;
                    requireNonNull(publisher).publish();
                });
            }
        });
    }

    void filesChanged() {
        change(programs::forgetRoots);
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        change(() -> documents.open(params.getTextDocument()));
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        change(() -> documents.edit(params.getTextDocument(), params.getContentChanges()));
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        filesChanged();
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        change(() -> {
            documents.close(params.getTextDocument().getUri());
            programs.forgetRoots();
        });
    }

    private <T extends @Nullable Object> CompletableFuture<T> at(
            TextDocumentPositionParams params, Function<Cursor, T> answer) {
        return thread.answer(() -> {
            SourceFile file = documents.source(params.getTextDocument().getUri());
            return answer.apply(new Cursor(file, LspPositions.offset(file, params.getPosition())));
        });
    }

    @Override
    public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
        return this.<@Nullable Hover>at(params, navigation::hover);
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return at(params, cursor -> Either.forLeft(navigation.definition(cursor)));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        return at(
                params,
                cursor -> navigation.references(cursor, params.getContext().isIncludeDeclaration()));
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams params) {
        return at(params, navigation::highlights);
    }

    @Override
    public CompletableFuture<Either3<org.eclipse.lsp4j.Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
            prepareRename(PrepareRenameParams params) {
        return at(
                params,
                cursor -> Either3.forFirst(LspPositions.range(
                        cursor.file(), renames.target(cursor).site().range())));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return at(params, cursor -> renames.rename(cursor, params.getNewName()));
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return at(params, cursor -> Either.forLeft(CompletionProvider.at(cursor, programs)));
    }

    @Override
    public CompletableFuture<@Nullable SignatureHelp> signatureHelp(SignatureHelpParams params) {
        return this.<@Nullable SignatureHelp>at(params, cursor -> SignatureHelpProvider.at(cursor, programs));
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return thread.answer(() -> DocumentOutline.of(
                        documents.source(params.getTextDocument().getUri()))
                .stream()
                .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                .toList());
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return thread.answer(() -> {
            SourceFile file = documents.source(params.getTextDocument().getUri());
            String text = Formatter.format(file, new ArrayList<>());
            return text == null || text.equals(file.text()) ? List.of() : List.of(LspPositions.replacement(file, text));
        });
    }
}
