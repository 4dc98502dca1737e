/** Pipelines: stages that run in order, with their retries, time limits and events. */
@NullMarked
package dev.concerto.runtime.pipelines;

import org.jspecify.annotations.NullMarked;
