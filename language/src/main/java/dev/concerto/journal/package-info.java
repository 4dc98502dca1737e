/** Records a run's effects, and plays them back. */
@NullMarked
package dev.concerto.journal;

import org.jspecify.annotations.NullMarked;
