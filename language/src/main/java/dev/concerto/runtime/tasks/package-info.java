/** Tasks: threads that pass one baton, so that one runs at a time and gives way only while it waits. */
@NullMarked
package dev.concerto.runtime.tasks;

import org.jspecify.annotations.NullMarked;
