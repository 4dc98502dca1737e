/** Runs programs on Restate: effects are its steps, sleeps its timers, and awaited emits its promises. */
@NullMarked
package dev.concerto.worker;

import org.jspecify.annotations.NullMarked;
