package dev.concerto.worker;

import dev.concerto.launcher.serve.WorkerService;
import dev.concerto.text.BadInput;
import dev.restate.sdk.endpoint.Endpoint;
import dev.restate.sdk.http.vertx.HttpEndpointRequestHandler;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.file.FileSystemOptions;
import io.vertx.core.http.Http2Settings;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.SocketAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;

/** The HTTP server that Restate calls. */
public final class RestateWorker implements WorkerService {
    @Override
    public void serve(Program program, Settings settings) throws InterruptedException {
        List<WorkflowDefinition> workflows = WorkflowDefinition.allOf(program.module(), settings.prefix());
        RunFingerprint fingerprint = RunFingerprint.of(program);
        Endpoint.Builder endpoint = Endpoint.builder();
        for (WorkflowDefinition workflow : workflows) {
            endpoint.bind(workflow.definition(
                    settings.suspendAfter(),
                    invocation ->
                            new RunAttempt(program, workflow, invocation, settings.suspendAfter()).run(fingerprint)));
        }
        if (!settings.identityKeys().isEmpty()) {
            endpoint.withRequestIdentityVerifier(new RequestSignatures(settings.identityKeys(), program::tell));
        }
        InetSocketAddress address = settings.address();
        String place = placeOf(address, listen(endpoint.build(), address));
        if (settings.identityKeys().isEmpty() && !address.getAddress().isLoopbackAddress()) {
            program.tell("warning: whoever reaches " + place + " can run the program with your keys and tools;"
                    + " give --identity-key to take only Restate's requests");
        }
        program.tell("Serving "
                + String.join(
                        ", ", workflows.stream().map(WorkflowDefinition::name).toList()) + " on http://" + place);
        new CountDownLatch(1).await();
    }

    /** Returns the port that was bound. */
    private static int listen(Endpoint endpoint, InetSocketAddress address) throws InterruptedException {
        // Otherwise Vert.x makes a temporary folder, which a killed worker leaves behind.
        var noFiles = new FileSystemOptions().setClassPathResolvingEnabled(false);
        // Restate opens a stream for each run, all on one connection.
        var manyStreams = new Http2Settings().setMaxConcurrentStreams(Integer.MAX_VALUE);
        var restate = HttpEndpointRequestHandler.fromEndpoint(endpoint);
        try {
            return Vertx.vertx(new VertxOptions().setFileSystemOptions(noFiles))
                    .createHttpServer(new HttpServerOptions().setInitialSettings(manyStreams))
                    .requestHandler(request -> handle(restate, request))
                    .listen(SocketAddress.inetSocketAddress(address))
                    .toCompletionStage()
                    .toCompletableFuture()
                    .get()
                    .actualPort();
        } catch (ExecutionException e) {
            throw new BadInput("cannot listen on " + placeOf(address, address.getPort()) + ": "
                    + Objects.requireNonNullElse(e.getCause(), e).getMessage() + "; choose another with --listen");
        }
    }

    /** The SDK throws on a path that it cannot parse, and would send no response. */
    private static void handle(HttpEndpointRequestHandler restate, HttpServerRequest request) {
        try {
            restate.handle(request);
        } catch (IllegalArgumentException _) {
            request.response().setStatusCode(400).end("the request's path is not valid");
        }
    }

    private static String placeOf(InetSocketAddress address, int port) {
        String host = address.getHostString();
        return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }
}
