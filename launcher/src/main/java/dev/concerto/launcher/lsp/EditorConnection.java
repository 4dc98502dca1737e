package dev.concerto.launcher.lsp;

import static java.util.Objects.requireNonNullElse;

import dev.concerto.text.BadInput;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** One LSP connection, from {@code initialize} to {@code exit}. */
public final class EditorConnection implements LanguageServer {
    private final String version;
    private final Consumer<Throwable> report;
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private final DocumentRequestHandler requests;
    private volatile boolean isShutDown;

    /** {@code report} receives the failures that cannot be sent as the response to a request. */
    public EditorConnection(String version, Consumer<Throwable> report) {
        this.version = version;
        this.report = report;
        requests = new DocumentRequestHandler(new WorkspaceThread(report));
    }

    /** Blocks until the editor exits or disconnects. Returns whether it sent {@code shutdown} first. */
    public boolean serve(InputStream in, OutputStream out) {
        Logger library = Logger.getLogger("org.eclipse.lsp4j");
        Handler log = new WithoutTraces();
        library.setUseParentHandlers(false);
        library.addHandler(log);
        try {
            Launcher<LanguageClient> launcher = new LSPLauncher.Builder<LanguageClient>()
                    .setLocalService(this)
                    .setRemoteInterface(LanguageClient.class)
                    .setInput(in)
                    .setOutput(out)
                    .setExecutorService(Executors.newSingleThreadExecutor(
                            Thread.ofPlatform().daemon().factory()))
                    .wrapMessages(EditorConnection::checkingDocumentMessages)
                    .setExceptionHandler(this::errorOf)
                    .create();
            requests.connect(launcher.getRemoteProxy());
            Future<Void> listening = launcher.startListening();
            Thread.ofPlatform().daemon().start(() -> awaitEndOfInput(listening));
            boolean wasShutDown = ended.join();
            requests.finish();
            return wasShutDown;
        } finally {
            library.removeHandler(log);
        }
    }

    /** Validates only document messages: in {@code initialize}, editors omit fields that LSP4J treats as required. */
    private static MessageConsumer checkingDocumentMessages(MessageConsumer next) {
        MessageConsumer checked = new ReflectiveMessageValidator(next);
        return message -> {
            String method = switch (message) {
                case RequestMessage request -> request.getMethod();
                case NotificationMessage notice -> notice.getMethod();
                default -> "";
            };
            (method.startsWith("textDocument/") ? checked : next).consume(message);
        };
    }

    private void awaitEndOfInput(Future<Void> listening) {
        try {
            listening.get();
        } catch (ExecutionException e) {
            report.accept(requireNonNullElse(e.getCause(), e));
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
        } finally {
            exit();
        }
    }

    /** LSP4J's default error response would contain a Java stack trace. */
    private ResponseError errorOf(Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        return switch (cause) {
            case ResponseErrorException refusal -> refusal.getResponseError();
            case BadInput refusal -> new ResponseError(ResponseErrorCode.RequestFailed, refusal.getMessage(), null);
            case UnsupportedOperationException _ ->
                new ResponseError(ResponseErrorCode.MethodNotFound, "Concerto does not offer this", null);
            default -> {
                report.accept(cause);
                yield new ResponseError(ResponseErrorCode.InternalError, "Concerto failed; its log says why", null);
            }
        };
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        return CompletableFuture.completedFuture(
                new InitializeResult(DocumentRequestHandler.capabilities(), new ServerInfo("concerto", version)));
    }

    @Override
    public void setTrace(SetTraceParams params) {}

    @Override
    public CompletableFuture<@Nullable Object> shutdown() {
        isShutDown = true;
        return CompletableFuture.<@Nullable Object>completedFuture(null);
    }

    @Override
    public void exit() {
        ended.complete(isShutDown);
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return requests;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return new WorkspaceService() {
            @Override
            public void didChangeConfiguration(DidChangeConfigurationParams params) {}

            @Override
            public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
                requests.filesChanged();
            }
        };
    }

    /** Reports the malformed messages that LSP4J logs, and drops its warnings about unsupported notifications. */
    private final class WithoutTraces extends Handler {
        @Override
        public void publish(LogRecord record) {
            if (record.getLevel().equals(Level.SEVERE) || record.getMessage().startsWith("Issue found")) {
                report.accept(new BadInput("cannot read a message of the editor: "
                        + record.getMessage()
                                .lines()
                                .findFirst()
                                .orElse("")
                                .replaceAll("(\\w+\\.)+\\w+Exception: ", "")));
            }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
