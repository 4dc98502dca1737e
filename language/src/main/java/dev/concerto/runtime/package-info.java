/** The state of a run: its context, its programs' globals, its output and its pipelines. */
@NullMarked
package dev.concerto.runtime;

import org.jspecify.annotations.NullMarked;
