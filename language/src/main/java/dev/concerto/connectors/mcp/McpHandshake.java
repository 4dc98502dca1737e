package dev.concerto.connectors.mcp;

import dev.concerto.connectors.http.HttpTransport;
import dev.concerto.connectors.mcp.McpFault.Kind;
import dev.concerto.connectors.process.ChildProcesses;
import java.util.function.Function;

/** Negotiates the protocol revision and the transport with a server, trying the newest first. */
record McpHandshake(McpServerSettings settings, HttpTransport transport, ChildProcesses children) {
    /** Older servers may ignore a request that comes before {@code initialize}. */
    private static final long PROBE_MILLIS = 2000;

    McpSession connect(RequestTimeLimit limit) {
        return settings.isStdio() ? overStdio(limit) : overHttp(limit);
    }

    private McpSession overStdio(RequestTimeLimit limit) {
        return closingOnFailure(start(), channel -> {
            try {
                return negotiate(channel, limit);
            } catch (McpFault fault) {
                if (channel.isOpen()) {
                    throw fault;
                }
                // Some older servers exit on a request that comes before `initialize`.
                return closingOnFailure(start(), again -> LegacySession.initialize(again, limit));
            }
        });
    }

    private McpChannel start() {
        return StdioChannel.start(children, settings.process(children.basicEnvironment()));
    }

    private McpSession overHttp(RequestTimeLimit limit) {
        McpHttpEndpoint endpoint = McpHttpEndpoint.of(transport, settings);
        try {
            return closingOnFailure(new StreamableHttpChannel(endpoint), channel -> negotiate(channel, limit));
        } catch (McpFault fault) {
            if (!fault.is(Kind.WRONG_TRANSPORT)) {
                throw fault;
            }
            McpChannel events = McpSdkBridge.await(OldSseChannel.open(endpoint, fault), limit);
            return closingOnFailure(events, channel -> LegacySession.initialize(channel, limit));
        }
    }

    private static McpSession negotiate(McpChannel channel, RequestTimeLimit limit) {
        boolean silent = false;
        try {
            McpSession modern = ModernSession.discover(
                    channel, RequestTimeLimit.of(Math.min(PROBE_MILLIS, limit.remainingMillis() / 2)));
            if (modern != null) {
                return modern;
            }
        } catch (McpFault fault) {
            if (!fault.is(Kind.TIMEOUT)) {
                throw fault;
            }
            silent = true;
        }
        try {
            return LegacySession.initialize(channel, limit);
        } catch (McpFault fault) {
            // The probe may have timed out only because a modern server was slow to start, so it is tried again.
            boolean refused = fault.is(Kind.REJECTED) || fault.is(Kind.WRONG_TRANSPORT);
            McpSession modern = silent && refused ? ModernSession.discover(channel, limit) : null;
            if (modern == null) {
                throw fault;
            }
            return modern;
        }
    }

    private static McpSession closingOnFailure(McpChannel channel, Function<McpChannel, McpSession> connect) {
        try {
            return connect.apply(channel);
        } catch (RuntimeException e) {
            var _ = channel.close();
            throw e;
        }
    }
}
