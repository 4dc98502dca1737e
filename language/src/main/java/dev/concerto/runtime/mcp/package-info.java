/** MCP servers as programs and models see them. */
@NullMarked
package dev.concerto.runtime.mcp;

import org.jspecify.annotations.NullMarked;
