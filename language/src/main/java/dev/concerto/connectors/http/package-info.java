/** HTTP for every connector: exchanges with deadlines and size limits, proxies and server-sent events. */
@NullMarked
package dev.concerto.connectors.http;

import org.jspecify.annotations.NullMarked;
