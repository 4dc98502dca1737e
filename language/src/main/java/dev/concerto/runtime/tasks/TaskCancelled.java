package dev.concerto.runtime.tasks;

import com.oracle.truffle.api.exception.AbstractTruffleException;

/** Unwinds a task that lost a race, timed out, or outlived the run. Nothing in a program catches it. */
public final class TaskCancelled extends AbstractTruffleException {
    TaskCancelled() {
        super("the task was cancelled", null, 0, null);
    }
}
