/** What a run exchanges with its surroundings: its options, output, files and the embedder's handlers. */
@NullMarked
package dev.concerto.runtime.io;

import org.jspecify.annotations.NullMarked;
