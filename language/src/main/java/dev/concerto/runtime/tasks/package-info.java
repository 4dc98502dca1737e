/** The cooperative scheduler. Only the task that holds the baton runs, and it passes the baton on when it waits. */
@NullMarked
package dev.concerto.runtime.tasks;

import org.jspecify.annotations.NullMarked;
