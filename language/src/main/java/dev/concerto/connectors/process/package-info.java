/** Child processes, none of which outlives its run. */
@NullMarked
package dev.concerto.connectors.process;

import org.jspecify.annotations.NullMarked;
