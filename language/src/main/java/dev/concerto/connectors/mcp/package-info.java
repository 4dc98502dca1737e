/**
 * MCP clients. The official SDK speaks the protocol, over channels of ours: its own transports would pass a child the
 * whole environment, go around the run's sandbox and proxies, and leave calls waiting on a server that has gone.
 */
@NullMarked
package dev.concerto.connectors.mcp;

import org.jspecify.annotations.NullMarked;
