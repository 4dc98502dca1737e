package dev.concerto.connectors.mcp;

import dev.concerto.connectors.http.Transport;
import dev.concerto.connectors.mcp.McpFault.Kind;
import dev.concerto.connectors.process.Children;
import java.util.function.Function;

/** Finds the revision and the transport that a server speaks, the newest first. */
record Handshake(ServerSettings settings, Transport transport, Children children) {
    /** Older servers may ignore a request that comes before {@code initialize}. */
    private static final long PROBE_MILLIS = 2000;

    Session connect(TimeLimit limit) {
        return settings.isStdio() ? overStdio(limit) : overHttp(limit);
    }

    private Session overStdio(TimeLimit limit) {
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

    private Channel start() {
        return StdioChannel.start(children, settings.process(children.basicEnvironment()));
    }

    private Session overHttp(TimeLimit limit) {
        HttpEndpoint endpoint = HttpEndpoint.of(transport, settings);
        try {
            return closingOnFailure(new StreamableHttpChannel(endpoint), channel -> negotiate(channel, limit));
        } catch (McpFault fault) {
            if (!fault.is(Kind.WRONG_TRANSPORT)) {
                throw fault;
            }
            Channel events = Sdk.await(Sdk.blocking(() -> OldSseChannel.open(endpoint, fault)), limit);
            return closingOnFailure(events, channel -> LegacySession.initialize(channel, limit));
        }
    }

    private static Session negotiate(Channel channel, TimeLimit limit) {
        boolean silent = false;
        try {
            Session modern =
                    ModernSession.discover(channel, TimeLimit.of(Math.min(PROBE_MILLIS, limit.remainingMillis() / 2)));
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
            // The silence may have been the slow start of a server that has no `initialize`.
            boolean refused = fault.is(Kind.REJECTED) || fault.is(Kind.WRONG_TRANSPORT);
            Session modern = silent && refused ? ModernSession.discover(channel, limit) : null;
            if (modern == null) {
                throw fault;
            }
            return modern;
        }
    }

    private static Session closingOnFailure(Channel channel, Function<Channel, Session> connect) {
        try {
            return connect.apply(channel);
        } catch (RuntimeException e) {
            channel.close();
            throw e;
        }
    }
}
