/** The language. It exports nothing: hosts reach it through the polyglot API. */
@SuppressWarnings("requires-automatic") // The MCP SDK and Reactor have no descriptors.
module dev.concerto.language {
    requires com.networknt.schema;
    requires io.modelcontextprotocol.sdk.mcp.core;
    requires io.modelcontextprotocol.sdk.mcp.json.jackson3;
    requires java.logging;
    requires java.net.http; // For the MCP SDK, which cannot ask for it.
    requires org.eclipse.jetty.client;
    requires org.graalvm.polyglot;
    requires org.graalvm.truffle;
    requires org.reactivestreams;
    requires org.slf4j; // For the MCP SDK, which cannot ask for it.
    requires reactor.core;
    requires tools.jackson.databind;
    requires tools.jackson.dataformat.toml;
    requires static org.graalvm.nativeimage;
    requires static org.jspecify;

    provides com.oracle.truffle.api.provider.TruffleLanguageProvider with
            dev.concerto.ConcertoLanguageProvider;
}
